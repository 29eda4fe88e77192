import { useState, type ReactNode } from "react";
import { plural } from "@/lib/support/text/plural";
import type { Room } from "@/lib/learner/workshop/room";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { DropZone } from "./drop-zone";
import { keepHandIns } from "./kept-hand-ins";
import { loadHandIns, type Input, type Loaded } from "./load-hand-ins";
import { TaskBar } from "./task-bar";

function summarise({ added, repeats, copies }: Loaded, isKept: boolean): string | undefined {
  if (added + repeats + copies === 0) return undefined;
  return [
    copies > 0 && `Read a copy of ${plural(copies, "exercise")}.`,
    added + repeats > 0 && `Read ${plural(added + repeats, "submission")}.`,
    repeats > 0 && `${repeats} came from someone already listed, and the newer one counts.`,
    !isKept && "The browser cannot store them, so export the grid before you reload.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Reads submissions, and says what became of them. */
export function Intake({ room }: { room: Room | undefined }): ReactNode {
  const [reading, setReading] = useState<{ done: number; total: number }>();
  const [summary, setSummary] = useState<string>();
  const [faults, setFaults] = useState<string[]>([]);

  async function load(inputs: Input[]): Promise<void> {
    if (!room || inputs.length === 0) return;
    const show = (done: number): void => setReading({ done, total: inputs.length });
    show(0);
    const loaded = await loadHandIns(room, inputs, show);
    void room.grade();
    setReading(undefined);
    setSummary(summarise(loaded, keepHandIns(room.handIns())));
    setFaults((earlier) => [...new Set([...loaded.faults, ...earlier])]);
  }

  return (
    <div className="space-y-3">
      <DropZone isReady={!!room} onInputs={load} />
      {reading && <TaskBar label="Reading" {...reading} />}
      <p role="status" className="text-sm text-muted empty:hidden">
        {!reading && summary}
      </p>
      {faults.length > 0 && (
        <Notice
          tone="error"
          actions={
            <Button size="small" onClick={() => setFaults([])}>
              Dismiss
            </Button>
          }
        >
          <ul aria-label="Not loaded" tabIndex={0} className="max-h-48 overflow-y-auto">
            {faults.map((fault) => (
              <li key={fault}>{fault}</li>
            ))}
          </ul>
        </Notice>
      )}
    </div>
  );
}
