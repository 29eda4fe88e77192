import { useState, type ReactNode } from "react";
import type { PropChoice } from "@/lib/props/model";
import { Button } from "../ui/button";

interface PropChooserProps {
  choice: PropChoice;
  chosen: string[];
  onChange(vary: string[]): void;
}

const MAX_INHERITED_SHOWN = 12;

export function PropChooser({
  choice: { candidates, inherited },
  chosen,
  onChange,
}: PropChooserProps): ReactNode {
  const [search, setSearch] = useState("");
  const matches = search
    ? inherited
        .filter((name) => name.toLowerCase().includes(search.toLowerCase()))
        .slice(0, MAX_INHERITED_SHOWN)
    : [];
  const shown = candidates.filter(
    (name) => !inherited.includes(name) || chosen.includes(name) || matches.includes(name),
  );
  const toggle = (name: string): void =>
    onChange(candidates.filter((other) => chosen.includes(other) !== (other === name)));
  return (
    <fieldset className="flex min-w-0 flex-wrap items-center gap-x-4 gap-y-1 px-3.5 pb-3">
      <legend className="sr-only">Props to vary</legend>
      {shown.map((name) => (
        <label
          key={name}
          className="flex min-h-7 cursor-pointer items-center gap-1.5 font-mono text-[0.8125rem] wrap-anywhere"
        >
          <input
            type="checkbox"
            className="size-4 shrink-0 accent-accent"
            checked={chosen.includes(name)}
            onChange={() => toggle(name)}
          />
          {name}
        </label>
      ))}
      {chosen.length > 3 && (
        <Button look="quiet" size="small" onClick={() => onChange([])}>
          Clear all
        </Button>
      )}
      {inherited.length > 0 && (
        <input
          type="search"
          aria-label="Find an inherited prop"
          placeholder="Find an inherited prop"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          className="field w-52"
        />
      )}
    </fieldset>
  );
}
