import type { ReactNode } from "react";
import type { Evidence } from "@/lib/props/model";
import { underline } from "@/lib/site/highlight/underline";
import { Pieces } from "../code/code-lines";
import { useTokens } from "../code/use-tokens";

function Line({ line, text }: Evidence): ReactNode {
  const [pieces = []] = underline(useTokens(text, true), []);
  return (
    <tr className="align-baseline">
      <th scope="row" className="w-px px-3 text-right font-normal text-muted tabular-nums">
        <span className="sr-only">Line </span>
        {line}
      </th>
      <td className="pr-3 wrap-anywhere">
        <code>
          <Pieces pieces={pieces} />
        </code>
      </td>
    </tr>
  );
}

/** The lines of the reader's code that prove a finding, each with its number. */
export function EvidenceLines({ evidence }: { evidence: Evidence[] }): ReactNode {
  return (
    <div className="rounded-lg border border-line bg-code py-2">
      <table aria-label="The lines that show it" className="code-text w-full">
        <tbody>
          {evidence.map((each) => (
            <Line key={each.line} {...each} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
