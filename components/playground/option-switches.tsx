import type { ReactNode } from "react";
import { OPTION_NAMES, type OptionName, type Options } from "@/lib/compiler/options";

const DEFAULTS: Options = {
  strict: true,
  exactOptionalPropertyTypes: false,
  noUncheckedIndexedAccess: false,
};

interface OptionSwitchesProps {
  options: Options;
  /** Set by comments in the code, which win. */
  fromComments: Options;
  onChange(options: Options): void;
}

/** The three options that matter most to props, and any other that a link or a comment sets. */
export function OptionSwitches({
  options,
  fromComments,
  onChange,
}: OptionSwitchesProps): ReactNode {
  const inForce = { ...DEFAULTS, ...options, ...fromComments };

  function set(name: OptionName, value: boolean): void {
    const entries = Object.entries({ ...options, [name]: value });
    onChange(
      Object.fromEntries(entries.filter(([key]) => key !== name || value !== DEFAULTS[name])),
    );
  }

  return (
    <div role="group" aria-label="Compiler options" className="flex flex-wrap gap-x-4">
      {OPTION_NAMES.filter((name) => name in inForce).map((name) => (
        <label key={name} className="flex min-h-8 cursor-pointer items-center gap-1.5 text-xs">
          <input
            type="checkbox"
            role="switch"
            checked={inForce[name]}
            disabled={name in fromComments}
            onChange={({ target }) => set(name, target.checked)}
            className="h-4 w-7 shrink-0 cursor-pointer appearance-none rounded-full border border-muted p-0.5 transition-colors before:block before:size-2.5 before:rounded-full before:bg-muted before:transition-transform checked:border-accent checked:bg-accent checked:before:translate-x-3 checked:before:bg-on-accent disabled:cursor-default disabled:opacity-50 forced-colors:appearance-auto"
          />
          <span className="font-mono">{name}</span>
          {name in fromComments && <span className="text-muted">(set by a comment)</span>}
        </label>
      ))}
    </div>
  );
}
