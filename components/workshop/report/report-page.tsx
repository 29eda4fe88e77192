"use client";

import { Download, RotateCw, Undo2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { plural } from "@/lib/support/text/plural";
import type { GradedExercise } from "@/lib/learner/workshop/gradebook";
import type { HandIn } from "@/lib/learner/workshop/hand-in";
import { countUngraded, describeUnknown } from "@/lib/learner/workshop/report";
import { reportCsv } from "@/lib/learner/workshop/report-csv";
import type { Room, RoomState } from "@/lib/learner/workshop/room";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";
import { Notice } from "../../ui/notice";
import { AnswerDialog } from "./answer-dialog";
import type { Selection } from "./selection";
import { Grid } from "./grid";
import { HardestCases } from "./hardest-cases";
import { Intake } from "./intake";
import { keepHandIns } from "./kept-hand-ins";
import { TaskBar } from "./task-bar";
import { useRoom } from "./use-room";

function Results({ room, report, grading, isStalled }: RoomState & { room: Room }): ReactNode {
  const [selection, setSelection] = useState<Selection>();
  const [removed, setRemoved] = useState<HandIn[]>([]);
  const { rows, unknownExercises } = report;
  const ungraded = countUngraded(report);
  const outcome =
    ungraded > 0
      ? `Grading has finished, but ${plural(ungraded, "answer")} could not be graded.`
      : "Every answer has been graded again.";

  function remove(handIns: HandIn[]): void {
    room.remove(handIns);
    keepHandIns(room.handIns());
    setRemoved((earlier) => [...earlier, ...handIns]);
    setSelection(undefined);
  }
  function putBack(): void {
    removed.forEach(room.enrol);
    keepHandIns(room.handIns());
    setRemoved([]);
    void room.grade();
  }

  return (
    <div className="mt-8 space-y-4">
      {removed.length > 0 && (
        <Notice
          tone="info"
          actions={
            <Button size="small" icon={Undo2} onClick={putBack}>
              Undo
            </Button>
          }
        >
          Removed {plural(removed.length, "submission")}.
        </Notice>
      )}
      {rows.length === 0 ? (
        <p className="text-muted">
          No submissions yet. Learners submit their answers from inside the track.
        </p>
      ) : (
        <>
          <div className="flex flex-wrap items-center gap-2">
            <h2 className="mr-auto text-lg font-semibold tracking-tight">
              {plural(rows.length, "submission")}
            </h2>
            <Button look="quiet" onClick={() => remove(room.handIns())}>
              Remove all
            </Button>
            <Button
              icon={Download}
              disabled={!!grading}
              onClick={() => download("submissions.csv", "text/csv", reportCsv(report))}
            >
              Export CSV
            </Button>
          </div>
          <div className="min-h-5">
            {grading && <TaskBar label="Grading distinct answers" {...grading} />}
            <p role="status" className="text-sm text-muted">
              {!grading && `${outcome} Choose a cell to read an answer.`}
            </p>
          </div>
          {isStalled && (
            <Notice
              tone="warning"
              actions={
                <Button size="small" icon={RotateCw} onClick={room.grade}>
                  Retry
                </Button>
              }
            >
              The compiler did not load, so grading has paused. Check your connection and retry.
            </Notice>
          )}
          {unknownExercises.length > 0 && (
            <Notice tone="warning">{describeUnknown(unknownExercises)}</Notice>
          )}
          <Grid report={report} onSelect={setSelection} />
          <HardestCases report={report} isGrading={!!grading} onSelect={setSelection} />
        </>
      )}
      {selection && (
        <AnswerDialog
          report={report}
          selection={selection}
          onSelect={setSelection}
          onRemove={(handIn) => remove([handIn])}
        />
      )}
    </div>
  );
}

export function ReportPage({ course }: { course: GradedExercise[] }): ReactNode {
  const view = useRoom(course);
  return (
    <>
      <Intake room={view?.room} />
      {view && <Results {...view} />}
    </>
  );
}
