import type { ComponentProps, ReactNode } from "react";
import type { State } from "@/lib/course/pictures/states";
import { plural } from "@/lib/support/text/plural";
import { CombinationLabel } from "../../truth-table/combination-label";
import { Frame } from "./frame";

const REGIONS = [
  { name: "loose", isAllowed: true, isSensible: false, label: "Compiles, but makes no sense" },
  { name: "right", isAllowed: true, isSensible: true, label: "Compiles, and makes sense" },
  { name: "tight", isAllowed: false, isSensible: true, label: "Makes sense, but is rejected" },
  { name: "out", isAllowed: false, isSensible: false, label: "Correctly rejected" },
] as const;

function summaryOf(states: State[]): string {
  const count = (test: (state: State) => boolean): number => states.filter(test).length;
  const loose = count(({ isAllowed, isSensible }) => isAllowed && !isSensible);
  const tight = count(({ isAllowed, isSensible }) => !isAllowed && isSensible);
  const leaks = count(({ leaks, isSensible }) => leaks && !isSensible);
  const said = [
    loose > 0 && `The type allows ${plural(loose, "state")} that should be impossible.`,
    tight > 0 && `It rejects ${plural(tight, "state")} that it should allow.`,
    loose + tight === 0 && "The type allows only the states that make sense.",
    leaks > 0 &&
      `${leaks} more ${leaks === 1 ? "is" : "are"} not caught in a spread or a variable.`,
  ];
  return said.filter(Boolean).join(" ");
}

interface StatesDiagramProps extends Pick<ComponentProps<typeof Frame>, "message" | "isBusy"> {
  subject: string;
  states: State[];
}

/** Two overlapping sets. A type is right when nothing lies in only one of them. */
export function StatesDiagram({ subject, states, ...frame }: StatesDiagramProps): ReactNode {
  return (
    <Frame title={`The states of \`${subject}\``} {...frame}>
      <div className="states">
        <p className="states-set states-allowed">
          The type allows {states.filter(({ isAllowed }) => isAllowed).length}
        </p>
        <p className="states-set states-sensible">
          {plural(
            states.filter(({ isSensible }) => isSensible).length,
            "makes sense",
            "make sense",
          )}
        </p>
        {REGIONS.map(({ name, label, isAllowed, isSensible }) => {
          const inside = states.filter(
            (s) => s.isAllowed === isAllowed && s.isSensible === isSensible,
          );
          return (
            <div
              key={name}
              data-region={name}
              data-empty={inside.length === 0}
              className="states-region"
            >
              <p>
                {label}:&nbsp;{inside.length}
              </p>
              {inside.length > 0 && (
                <ul aria-label={label}>
                  {inside.map((state, index) => (
                    <li key={index}>
                      <CombinationLabel row={state} />
                      {state.leaks && <span className="states-leak">leaks</span>}
                    </li>
                  ))}
                </ul>
              )}
            </div>
          );
        })}
      </div>
      <p aria-live="polite" className="mt-3 text-sm leading-6 font-medium">
        {summaryOf(states)}
      </p>
    </Frame>
  );
}
