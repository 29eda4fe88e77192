import type { ReactNode } from "react";
import type { Rule } from "@/lib/props/model";
import { verdictWord } from "../truth-table/forms";
import { Mark } from "../ui/mark";

/** The calls that show a rule, and what the compiler said to each. */
export function RuleTable({ rule }: { rule: Rule }): ReactNode {
  const { base, rows, isComplete } = rule.table;
  return (
    <div className="@container overflow-hidden rounded-lg border border-line">
      <table className="truth-table -mt-px [&_thead_th]:static [&_thead_th:not(:first-child)]:w-18">
        <caption className="sr-only">{`${isComplete ? "Every combination" : "Some combinations"} of ${rule.props.join(", ")}`}</caption>
        <thead>
          <tr>
            <th scope="col">{isComplete ? "Props passed" : "For example"}</th>
            <th scope="col">Inline</th>
            <th scope="col">Variable</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ passed, inline, variable }, index) => (
            <tr key={index} data-flag={variable && !inline ? "leak" : undefined}>
              <th scope="row">
                <div>
                  {passed.length === 0 && <span className="px-1.5 font-sans text-muted">none</span>}
                  {passed.map((prop) => (
                    <span key={prop} className="chip">{`${prop} `}</span>
                  ))}
                  {variable && !inline && <span className="flag">leak</span>}
                </div>
              </th>
              <td>
                <Mark isGood={inline} label={`${verdictWord(inline)} inline`} />
              </td>
              <td>
                <Mark isGood={variable} label={`${verdictWord(variable)} through a variable`} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {base.length > 0 && (
        <p className="border-t border-line px-3.5 py-1.5 text-xs leading-5 wrap-anywhere text-muted">
          Always with <span className="font-mono">{base.join(", ")}</span>
        </p>
      )}
    </div>
  );
}
