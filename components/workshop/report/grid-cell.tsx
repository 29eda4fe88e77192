import clsx from "clsx";
import { Eye, Lightbulb, TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import { plural } from "@/lib/support/text/plural";
import { STATUS_LABELS, type Cell } from "@/lib/learner/workshop/report";
import { Mark } from "../../ui/mark";
import type { Selection } from "./selection";

const TROUBLE = <TriangleAlert aria-hidden size={15} className="text-warn" />;

const SIGNS: Record<Cell["status"], ReactNode> = {
  passed: <Mark isGood />,
  failed: <Mark isGood={false} />,
  timeout: TROUBLE,
  crash: TROUBLE,
  pending: "…",
  ungraded: "?",
  unanswered: <span className="mark mark-open" />,
  unassigned: "–",
};

const TINTS: Partial<Record<Cell["status"], string>> = {
  passed: "bg-good-soft",
  failed: "bg-bad-soft",
  timeout: "bg-warn-soft",
  crash: "bg-warn-soft",
  ungraded: "bg-warn-soft",
};

const HINT = <Lightbulb aria-hidden size={12} />;
const SOLUTION = <Eye aria-hidden size={13} />;

export function describeCell(status: Cell["status"], hintsUsed = 0, sawSolution = false): string {
  const help = [hintsUsed > 0 && plural(hintsUsed, "hint"), sawSolution && "opened the solution"];
  return [STATUS_LABELS[status], ...help].filter(Boolean).join(", ");
}

interface GridCellProps extends Pick<Selection, "person" | "exercise"> {
  /** Whose answer to what. */
  name: string;
  status: Cell["status"];
  hintsUsed?: number;
  sawSolution?: boolean;
  isTabStop: boolean;
  onSelect(selection: Selection): void;
}

/** Its props are plain values, so a new grade redraws only the cells that it changes. */
export const GridCell = memo(function GridCell(props: GridCellProps): ReactNode {
  const { person, exercise, name, status, hintsUsed = 0, sawSolution, isTabStop, onSelect } = props;
  return (
    <td className={clsx("border-l", TINTS[status])}>
      <button
        type="button"
        tabIndex={isTabStop ? 0 : -1}
        aria-label={`${name}: ${describeCell(status, hintsUsed, sawSolution)}`}
        onClick={() => onSelect({ person, exercise })}
        className="cell flex h-9 w-full scroll-mt-28 scroll-ml-48 cursor-pointer items-center justify-center gap-1 text-xs text-muted hover:bg-ink/6"
      >
        {SIGNS[status]}
        {hintsUsed > 0 && (
          <span className="flex items-center">
            {HINT}
            {hintsUsed}
          </span>
        )}
        {sawSolution && SOLUTION}
      </button>
    </td>
  );
});

const KEY: [ReactNode, string][] = [
  [SIGNS.passed, "Passed"],
  [SIGNS.failed, "Failed"],
  [SIGNS.unanswered, "Not attempted"],
  [TROUBLE, "Timed out or crashed"],
  [SIGNS.ungraded, "Not graded"],
  [HINT, "Hints used"],
  [SOLUTION, "Opened the solution"],
];

export function GridKey(): ReactNode {
  return (
    <ul aria-label="Key" className="flex flex-wrap gap-x-4 gap-y-1 text-[0.8125rem] text-muted">
      {KEY.map(([sign, meaning]) => (
        <li key={meaning} className="flex items-center gap-1">
          {sign} {meaning}
        </li>
      ))}
    </ul>
  );
}
