"use client";

import { Upload } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { decodeText } from "@/lib/support/files/decode-text";
import { mergeProgress, type MergeReport } from "@/lib/learner/progress/merge";
import { nameDraft, type Titles } from "@/lib/learner/progress/name-draft";
import { PROGRESS_FILE_LIMIT, readProgressFile } from "@/lib/learner/progress/read-file";
import { plural } from "@/lib/support/text/plural";
import { Button } from "../ui/button";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { ExportButton } from "./export-button";
import { progress } from "./store";

type Imported = { name: string } & (
  { report: MergeReport; refusal?: never } | { refusal: string; report?: never }
);

async function importFile(chosen: File): Promise<Imported> {
  const { name } = chosen;
  if (chosen.size > PROGRESS_FILE_LIMIT.bytes)
    return { name, refusal: `It is larger than the limit of ${PROGRESS_FILE_LIMIT.label}.` };
  const bytes = await chosen.arrayBuffer().catch(() => undefined);
  if (!bytes) return { name, refusal: "The browser could not read it." };
  const { file, refusal } = readProgressFile(decodeText(new Uint8Array(bytes)));
  return file ? { name, report: mergeProgress(progress, file) } : { name, refusal };
}

function DraftNames({ ids, titles }: { ids: string[]; titles: Titles }): ReactNode {
  return (
    <ul className="list-disc pl-5">
      {ids.map((id) => {
        const { name, href } = nameDraft(progress, id, titles);
        return (
          <li key={id} className="first-letter:uppercase">
            {href ? (
              <Link href={href} className="link">
                {name}
              </Link>
            ) : (
              name
            )}
          </li>
        );
      })}
    </ul>
  );
}

function Report({ report, titles }: { report: MergeReport; titles: Titles }): ReactNode {
  const { newPasses, newGoals, newDrills, newDrafts, keptDrafts, replacedDrafts, unreadable } =
    report;
  const lines: [ids: string[], sentence: string][] = [
    [newPasses, `Added ${plural(newPasses.length, "pass", "passes")}.`],
    [newGoals, `Added ${plural(newGoals.length, "completed goal")}.`],
    [newDrills, `Added ${plural(newDrills.length, "answered drill")}.`],
    [newDrafts, `Added ${plural(newDrafts.length, "draft")}.`],
    [unreadable, `Could not read ${unreadable.join(", ")}. The data is listed under “Set aside”.`],
    [keptDrafts, "This browser had newer work, which is still in use, for:"],
    [replacedDrafts, "The file had newer work, which is now in use, for:"],
  ];
  const said = lines.filter(([ids]) => ids.length > 0);
  if (said.length === 0) return <p>It had no passes or drafts that were not here already.</p>;
  return (
    <>
      {said.map(([ids, sentence]) => (
        <div key={sentence}>
          <p>{sentence}</p>
          {(ids === keptDrafts || ids === replacedDrafts) && (
            <DraftNames ids={ids} titles={titles} />
          )}
        </div>
      ))}
      {keptDrafts.length + replacedDrafts.length > 0 && (
        <p>
          The older work is listed below. You can also restore it with “Earlier versions” on its own
          page.
        </p>
      )}
    </>
  );
}

/** Export to a file, and import from one. */
export function Transfer({ titles }: { titles: Titles }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [imported, setImported] = useState<Imported>();
  return (
    <>
      <div className="flex flex-wrap gap-2">
        <ExportButton />
        <Button icon={Upload} onClick={() => input.current?.click()}>
          Import progress
        </Button>
      </div>
      <input
        ref={input}
        type="file"
        aria-label="Progress file"
        hidden
        onChange={async ({ target }) => {
          const chosen = target.files?.[0];
          if (chosen) setImported(await importFile(chosen));
          // So that choosing the same file again still counts as a change.
          target.value = "";
        }}
      />
      {imported && (
        <Notice tone={imported.report ? "good" : "error"} className="mt-3">
          <p className="font-semibold">
            {imported.name}{" "}
            {imported.report ? "was imported." : "was not imported, and nothing has changed."}
          </p>
          {imported.report ? (
            <Report report={imported.report} titles={titles} />
          ) : (
            <p>{imported.refusal}</p>
          )}
        </Notice>
      )}
    </>
  );
}
