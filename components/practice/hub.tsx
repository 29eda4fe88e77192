import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { PAGES } from "@/lib/course/content/routes";
import { DRILL_KINDS, KIND_TITLES, type DrillKind } from "@/lib/course/practice/drill";
import type { Focus } from "@/lib/learner/practice/next-drill";
import { plural } from "@/lib/support/text/plural";
import { Button } from "../ui/button";
import { Link } from "../ui/link";
import { PageHeading } from "../ui/page-heading";
import { Drafts } from "./drafts";
import { SkillList } from "./skill-list";

const KIND_SUMMARIES: Record<DrillKind, string> = {
  compile: "Predict three results.",
  leak: "Find the wrong call that compiles.",
  mend: "Find and fix one mistake.",
  write: "Turn rules into a type.",
};

interface HubProps {
  lessons: LessonEntry[];
  dueCount: number;
  onStart(focus: Focus): void;
  /** Notices, shown under the heading. */
  children: ReactNode;
}

export function Hub({ lessons, dueCount, onStart, children }: HubProps): ReactNode {
  return (
    <>
      <PageHeading title="Practice">
        Short drills on new components, with every answer from the compiler. They are based on the
        lessons that you have passed.
      </PageHeading>
      {children}
      <div className="flex flex-wrap items-center gap-x-5 gap-y-3">
        <Button
          look="primary"
          size="large"
          icon={ArrowRight}
          className="flex-row-reverse"
          onClick={() => onStart({ on: dueCount > 0 ? "review" : "mix" })}
        >
          {dueCount > 0 ? `Review ${plural(dueCount, "skill")}` : "Start a drill"}
        </Button>
        <Link href={PAGES.placement} className="link">
          Where should I start?
        </Link>
      </div>
      <ul aria-label="Kinds of drill" className="mt-7 grid grid-cols-2 gap-3 md:grid-cols-4">
        {DRILL_KINDS.map((kind) => (
          <li key={kind} className="flex">
            <button
              type="button"
              onClick={() => onStart({ on: "mix", kind })}
              className="flex flex-1 cursor-pointer flex-col rounded-xl border border-line px-4 py-3 text-left hover:bg-hover"
            >
              <span className="font-semibold">{KIND_TITLES[kind]}</span>{" "}
              <span className="mt-0.5 text-[0.8125rem] leading-5 text-muted">
                {KIND_SUMMARIES[kind]}
              </span>
            </button>
          </li>
        ))}
      </ul>
      <Drafts />
      <h2 className="mt-12 text-xl font-semibold tracking-tight">Skills</h2>
      <p className="mt-1 max-w-prose text-sm leading-6 text-muted">
        Practice any of them now. Once you pass a lesson, its skill also comes up for review: after
        a day, then at growing intervals, and sooner after a miss.
      </p>
      <SkillList lessons={lessons} onChoose={(skill) => onStart({ on: "skill", skill })} />
    </>
  );
}
