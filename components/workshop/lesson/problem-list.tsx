import { CircleAlert, CircleCheck, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { findMissing, type ReadLesson } from "@/lib/learner/workshop/read-team-lesson";
import type { Track } from "@/lib/learner/workshop/track";
import { plural } from "@/lib/support/text/plural";
import { FailureNotice } from "../../editor/failure-notice";
import { RichText } from "../../ui/rich-text";
import { useExampleProblems } from "./use-example-problems";

interface ProblemListProps {
  read: ReadLesson;
  track: Pick<Track, "exercises" | "lessons">;
  onSelect(line: number): void;
}

export function ProblemList({ read, track, onSelect }: ProblemListProps): ReactNode {
  const { value = [], isCurrent, failure } = useExampleProblems(read);
  const problems = [...read.problems, ...findMissing(read.outline, track), ...value].sort(
    (a, b) => a.line - b.line,
  );
  const count = problems.length > 0 ? plural(problems.length, "problem") : "No problems";
  return (
    <section
      aria-label="Problems in the lesson"
      aria-busy={!isCurrent && !failure}
      className="panel shrink-0 text-sm leading-6"
    >
      <p role="status" className="flex items-center gap-2 bg-code px-3.5 py-2 font-medium">
        {isCurrent && problems.length === 0 && (
          <CircleCheck aria-hidden size={16} className="text-good" />
        )}
        {isCurrent ? count : failure ? "The examples were not checked" : "Checking the examples…"}
      </p>
      <ul className="max-h-40 overflow-y-auto">
        {problems.map(({ line, message, isWarning }, index) => (
          <li key={index} className="border-t border-line">
            <button
              type="button"
              onClick={() => onSelect(line)}
              className="flex w-full cursor-pointer gap-2 px-3.5 py-1.5 text-left -outline-offset-2 hover:bg-hover"
            >
              {isWarning ? (
                <TriangleAlert
                  role="img"
                  aria-label="Warning"
                  size={16}
                  className="mt-1 shrink-0 text-warn"
                />
              ) : (
                <CircleAlert aria-hidden size={16} className="mt-1 shrink-0 text-bad" />
              )}
              <span className="min-w-0 wrap-anywhere">
                <span className="font-medium">Line {line}:</span> <RichText>{message}</RichText>
              </span>
            </button>
          </li>
        ))}
      </ul>
      <FailureNotice kind={failure} />
    </section>
  );
}
