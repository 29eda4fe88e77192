import clsx from "clsx";
import { Info, Plus, TriangleAlert } from "lucide-react";
import { memo, useState, type ReactNode } from "react";
import { FINDINGS, type Finding } from "@/lib/props/model";
import { Code } from "../code/code";
import { Button } from "../ui/button";
import { Disclosure } from "../ui/disclosure";
import { Link } from "../ui/link";
import { RichText } from "../ui/rich-text";
import { EvidenceLines } from "./evidence-lines";

interface FindingCardProps {
  finding: Finding;
  /** Returns the line on which the code now starts. Left out while the finding is behind the code. */
  onInsert?: (code: string) => number;
  /** Stands first among its actions. */
  children?: ReactNode;
}

// A longer witness would push the rules out of sight.
const MAX_OPEN_LINES = 3;

// This and `Links` are memoized, because their panel renders on every keystroke.
const Description = memo(function Description({ finding }: { finding: Finding }): ReactNode {
  const { kind, message, line, subject, witness, isWitnessRejected, isNote, evidence } = finding;
  const Icon = isNote ? Info : TriangleAlert;
  return (
    <>
      <p className="flex flex-wrap items-center gap-x-1.5">
        <Icon
          aria-hidden
          size={15}
          className={clsx("shrink-0", isNote ? "text-muted" : "text-warn")}
        />
        <strong className="mr-auto font-semibold">{FINDINGS[kind].title}</strong>{" "}
        <span className="text-[0.8125rem] wrap-anywhere text-muted">
          <span className="font-mono">{subject}</span>, line {line}
        </span>
      </p>
      <p className="wrap-anywhere">
        <RichText>{message}</RichText>
      </p>
      {evidence && <EvidenceLines evidence={evidence} />}
      {witness && (
        <Disclosure
          open={witness.split("\n").length <= MAX_OPEN_LINES || undefined}
          className="overflow-hidden rounded-lg border border-line bg-code"
          summaryClassName="px-3 py-1 text-[0.8125rem] text-muted -outline-offset-2"
          summary={
            isWitnessRejected ? "A right call that is rejected" : "A wrong call that compiles"
          }
        >
          <Code source={witness} />
        </Disclosure>
      )}
    </>
  );
});

const Links = memo(function Links({ finding: { learn, lesson } }: { finding: Finding }): ReactNode {
  return (
    <>
      {learn && (
        <Link href={learn} target="_blank" className="text-accent underline underline-offset-2">
          Why this happens
        </Link>
      )}
      {lesson && (
        <Link
          href={lesson.path}
          target="_blank"
          className="text-accent underline underline-offset-2"
        >
          Lesson: {lesson.title}
        </Link>
      )}
    </>
  );
});

export function FindingCard({ finding, onInsert, children }: FindingCardProps): ReactNode {
  const { witness } = finding;
  const [insertedAt, setInsertedAt] = useState<number>();
  return (
    <div className="space-y-2 leading-6">
      <Description finding={finding} />
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-[0.8125rem]">
        {children}
        {witness && (
          <Button
            size="small"
            icon={Plus}
            aria-disabled={!onInsert}
            onClick={() => onInsert && setInsertedAt(onInsert(witness))}
          >
            Insert this call
          </Button>
        )}
        <Links finding={finding} />
        <span role="status" className="text-muted">
          {insertedAt && `Added at line ${insertedAt}.`}
        </span>
      </div>
    </div>
  );
}
