import clsx from "clsx";
import type { ReactNode } from "react";
import { PAGES } from "@/lib/course/content/routes";
import type { Cell, ComparedCandidate } from "@/lib/course/patterns/compare";
import { PROPERTIES } from "@/lib/course/patterns/properties";
import { playgroundPath } from "@/lib/learner/share/playground-link";
import { Link } from "../ui/link";
import { Mark } from "../ui/mark";
import { RichText } from "../ui/rich-text";

function ProofLink({ cell: { property, proof, holds } }: { cell: Cell }): ReactNode {
  const answer = holds ? "Yes" : "No";
  return (
    <Link
      href={playgroundPath({ source: proof.source, subject: property.subject ?? "Avatar" })}
      aria-label={`${proof.name} ${answer}. Open the proof`}
      className={clsx(
        "flex h-11 items-center justify-center gap-1.5 font-medium -outline-offset-2 hover:bg-ink/6 hover:underline",
        holds ? "text-good" : "text-bad",
      )}
    >
      <Mark isGood={holds} />
      <span className="w-6 text-left max-lg:hidden">{answer}</span>
    </Link>
  );
}

/** On a narrow screen the headings stand on end, so that the whole table stays in view. */
export function ComparisonTable({ rows }: { rows: ComparedCandidate[] }): ReactNode {
  const firstOther = rows.findIndex(({ href }) => !href.startsWith(PAGES.patterns));
  return (
    <div className="panel">
      <table className="w-full table-fixed text-[0.8125rem]/4.5 lg:text-sm/5">
        <caption className="sr-only">What each way of typing the props can do</caption>
        <thead className="bg-code">
          <tr className="align-bottom *:py-3 *:font-medium">
            <th scope="col" className="w-26 pl-2.5 text-left sm:w-44 sm:pl-4">
              Pattern
            </th>
            {PROPERTIES.map(({ id, title }) => (
              <th key={id} scope="col" className={clsx(id === "component-props" && "lg:w-34")}>
                <span className="mx-auto block max-lg:rotate-180 max-lg:whitespace-nowrap max-lg:[writing-mode:vertical-rl] lg:px-2">
                  <RichText>{title}</RichText>
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, href, cells }, index) => (
            <tr
              key={title}
              className={index === firstOther ? "border-t-2 border-edge" : "border-t border-line"}
            >
              <th scope="row" className="pl-2.5 text-left font-medium sm:pl-4">
                <Link href={href} className="block py-1 hover:text-accent hover:underline">
                  {title}
                </Link>
              </th>
              {cells.map((cell) => (
                <td
                  key={cell.property.id}
                  className={clsx("border-l border-line p-0", !cell.holds && "bg-bad-soft")}
                >
                  <ProofLink cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
