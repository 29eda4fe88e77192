"use client";

import { ArrowRight, Download, Presentation, RotateCw } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { LessonEntry } from "@/lib/course/content/contents";
import { wasJudged } from "@/lib/course/grading/verdict";
import type { LiveView } from "@/lib/learner/room/live-report";
import type { GradedExercise } from "@/lib/learner/workshop/gradebook";
import { EXPECTATION_LABELS } from "@/lib/learner/workshop/hardest-cases";
import { itineraryOf } from "@/lib/learner/workshop/itinerary";
import { describeUnknown, type Cell, type Column } from "@/lib/learner/workshop/report";
import { reportCsv } from "@/lib/learner/workshop/report-csv";
import { handInKey } from "@/lib/learner/workshop/roster";
import { WORKSHOP_PAGES } from "@/lib/learner/workshop/routes";
import type { Track } from "@/lib/learner/workshop/track";
import { plural } from "@/lib/support/text/plural";
import { replaceAddress } from "../../share/history";
import { useFragment } from "../../share/use-address";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { Notice } from "../../ui/notice";
import { PageHeading } from "../../ui/page-heading";
import { AnswerDialog } from "../report/answer-dialog";
import { Grid } from "../report/grid";
import { HardestCases } from "../report/hardest-cases";
import type { Selection } from "../report/selection";
import { Invitation } from "./invitation";
import { NeedsHelp } from "./needs-help";
import { project } from "./projected";
import { Steps } from "./steps";
import { useStored, writeStored } from "./stored";
import { describeTrouble, useInstruct, type Instruct } from "./use-instruct";
import { useLiveReport } from "./use-live-report";

interface CourseProps {
  course: GradedExercise[];
  lessons: LessonEntry[];
}

function projectButton({ title }: Column, { answer, verdict }: Cell): ReactNode {
  const source = answer?.source;
  if (source === undefined) return null;
  const failedChecks = (verdict?.checks ?? [])
    .filter((check) => !check.passed && wasJudged(check))
    .map(({ title: check, expectation }) =>
      expectation ? `${check} (${EXPECTATION_LABELS[expectation]})` : check,
    );
  return (
    <Button
      size="small"
      icon={Presentation}
      onClick={() => project({ kind: "answer", title, source, failedChecks })}
    >
      Project without the name
    </Button>
  );
}

interface OpenRoomProps extends Pick<CourseProps, "lessons"> {
  view: LiveView;
  track: Track;
  instruct: Instruct;
}

function LiveResults({ view, track, lessons, instruct }: OpenRoomProps): ReactNode {
  const [selection, setSelection] = useState<Selection>();
  const { steadyReport: report, grading } = view;
  const { stops } = itineraryOf(track.steps, lessons, track);
  return (
    <>
      <Invitation addresses={view.joinAddresses} title={track.title} />
      <div className="grid gap-x-10 gap-y-8 pt-4 lg:grid-cols-2">
        <NeedsHelp
          view={view}
          stops={stops}
          onSelect={setSelection}
          onHelped={(key) => instruct("helped", { key })}
        />
        <Steps view={view} stops={stops} track={track} lessons={lessons} instruct={instruct} />
      </div>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2 pt-4">
        <h2 className="mr-auto text-lg font-semibold tracking-tight">
          {report.rows.length > 0 ? plural(report.rows.length, "learner") : "Nobody has joined yet"}
        </h2>
        {grading && (
          <span className="text-sm text-muted tabular-nums">
            Grading {plural(grading.total - grading.done, "answer")}
          </span>
        )}
        {report.rows.length > 0 && (
          <Button
            icon={Download}
            onClick={() => download("submissions.csv", "text/csv", reportCsv(view.report))}
          >
            Export CSV
          </Button>
        )}
      </div>
      {report.unknownExercises.length > 0 && (
        <Notice tone="warning">
          {describeUnknown(report.unknownExercises, "It is not in the room's track.")}
        </Notice>
      )}
      {report.rows.length > 0 && (
        <>
          <Grid report={report} onSelect={setSelection} />
          <HardestCases report={report} isGrading={!!grading} onSelect={setSelection} />
        </>
      )}
      {selection && (
        <AnswerDialog
          report={report}
          selection={selection}
          onSelect={setSelection}
          onRemove={(handIn) => {
            setSelection(undefined);
            void instruct("remove", { key: handInKey(handIn) });
          }}
          renderActions={projectButton}
        />
      )}
    </>
  );
}

function Room({ roomKey, course, lessons }: CourseProps & { roomKey: string }): ReactNode {
  const { view, trouble, retryGrading } = useLiveReport(roomKey, course);
  const { instruct, fault } = useInstruct(roomKey);
  const track = view?.room.track;
  const retry = (
    <Button size="small" icon={RotateCw} onClick={retryGrading}>
      Retry
    </Button>
  );
  const forget = (
    <Button size="small" onClick={() => writeStored("instructor-key", undefined)}>
      Forget the room
    </Button>
  );
  return (
    <>
      {track ? (
        <PageHeading eyebrow="Live room" title={<bdi>{track.title}</bdi>} />
      ) : (
        <PageHeading title="Live room">
          {view && "The room is running. Learners can join once you open it on a track."}
        </PageHeading>
      )}
      <div className="space-y-4">
        <div className="sticky top-16 z-10 space-y-2 empty:hidden">
          {trouble && (
            <Notice tone="warning" actions={trouble !== "unreachable" && forget}>
              {describeTrouble(trouble)} This page connects again by itself.
            </Notice>
          )}
          {fault && <Notice tone="error">{fault}</Notice>}
          {view?.isStalled && (
            <Notice tone="warning" actions={retry}>
              The compiler did not load, so grading has paused.
            </Notice>
          )}
        </div>
        {view && track && (
          <LiveResults view={view} track={track} lessons={lessons} instruct={instruct} />
        )}
        {view && !track && (
          <Button href={WORKSHOP_PAGES.plan} look="primary" size="large" icon={ArrowRight}>
            Choose a track
          </Button>
        )}
      </div>
    </>
  );
}

/** Where the private link lands. */
export function InstructorPage(props: CourseProps): ReactNode {
  const fragment = useFragment();
  const key = useStored("instructor-key");
  const linkedKey = fragment && fragment !== "content" ? encodeURIComponent(fragment) : undefined;
  useEffect(() => {
    if (!linkedKey) return;
    writeStored("instructor-key", linkedKey);
    // The address bar may be on the projector.
    replaceAddress("");
  }, [linkedKey]);

  if (fragment === undefined || linkedKey) return <PageHeading title="Live room" />;
  if (key) return <Room key={key} roomKey={key} {...props} />;
  return (
    <PageHeading title="Live room">
      To see answers as learners write them, run{" "}
      <code className="inline-code">exactly-one serve --room FOLDER --host</code> and open the
      private link that it prints.
    </PageHeading>
  );
}
