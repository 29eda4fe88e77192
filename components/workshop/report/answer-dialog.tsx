import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { HandIn } from "@/lib/learner/workshop/hand-in";
import type { Cell, Column, Report } from "@/lib/learner/workshop/report";
import { handInKey } from "@/lib/learner/workshop/roster";
import { Button } from "../../ui/button";
import { AnswerView } from "./answer-view";
import { describeCell } from "./grid-cell";
import type { Selection } from "./selection";

interface AnswerDialogProps {
  report: Report;
  selection: Selection;
  onSelect(selection: Selection | undefined): void;
  onRemove(handIn: HandIn): void;
  /** More buttons for the answer that is shown. */
  renderActions?(exercise: Column, cell: Cell): ReactNode;
}

const DATE = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeStyle: "short" });

export function AnswerDialog({
  report,
  selection,
  onSelect,
  onRemove,
  renderActions,
}: AnswerDialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);

  const people = selection.among ?? report.rows.map(({ handIn }) => handInKey(handIn));
  const place = people.indexOf(selection.person);
  const step = (by: number): void =>
    onSelect({ ...selection, person: people[place + by] ?? selection.person });
  const column = report.exercises.findIndex(({ id }) => id === selection.exercise);
  const row = report.rows.find(({ handIn }) => handInKey(handIn) === selection.person);
  const [exercise, cell] = [report.exercises[column], row?.cells[column]];
  return (
    <dialog
      ref={dialog}
      aria-labelledby="answer-title"
      onClose={() => onSelect(undefined)}
      className="mx-auto mt-[4dvh] max-h-[92dvh] w-[68rem] max-w-[calc(100vw-1rem)] rounded-xl border border-edge bg-page text-ink shadow-xl backdrop:bg-[#0009]"
    >
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 border-b border-line px-3.5 py-3">
        <div aria-live="polite" className="min-w-0 flex-1 basis-60">
          <h2 id="answer-title" className="font-semibold wrap-anywhere">
            <bdi>{row?.label}</bdi>: {exercise?.title}
          </h2>
          <p className="text-sm text-muted first-letter:uppercase">
            {cell && describeCell(cell.status, cell.answer?.hintsUsed, cell.answer?.sawSolution)}
          </p>
        </div>
        {exercise && cell && renderActions?.(exercise, cell)}
        <div className="flex items-center gap-2 text-sm tabular-nums">
          <Button
            icon={ChevronLeft}
            label="Previous person"
            aria-disabled={place === 0}
            onClick={() => step(-1)}
          />
          {place + 1} of {people.length}
          <Button
            icon={ChevronRight}
            label="Next person"
            aria-disabled={place === people.length - 1}
            onClick={() => step(1)}
          />
          <Button look="quiet" icon={X} label="Close" onClick={() => dialog.current?.close()} />
        </div>
      </div>
      {row && exercise && cell && (
        <>
          <AnswerView key={selection.person} cell={cell} solution={exercise.copy?.solution} />
          <div className="flex flex-wrap items-center justify-between gap-2 border-t border-line px-3.5 py-2 text-[0.8125rem] text-muted">
            Submitted {DATE.format(new Date(row.handIn.at))}
            <Button look="quiet" size="small" onClick={() => onRemove(row.handIn)}>
              Remove this submission
            </Button>
          </div>
        </>
      )}
    </dialog>
  );
}
