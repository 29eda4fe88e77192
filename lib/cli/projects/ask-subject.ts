import { formatTable } from "../../props/messages";
import type { TableMessage } from "../../props/model";
import { kindAt } from "../../compiler/project/paths";
import { parseSeconds, type CommandResult } from "../command";
import type { SubjectRequest } from "../tasks/read-subject";
import { UsageError } from "../usage-error";
import type { OutputOf } from "../workers/tasks";
import { selectFiles, type ProjectFlags } from "./select";
import { openSession } from "./session";

/** Asks one question about one name in one file. `notes` say which config was used. */
export async function askSubject<Name extends "table" | "rules" | "exercise">(
  task: Name,
  file: string,
  question: Omit<SubjectRequest, "file">,
  flags: ProjectFlags & { timeout?: string },
): Promise<{ result: OutputOf<Name>; notes: string }> {
  const seconds = parseSeconds(flags.timeout);
  if (kindAt(file) === "folder") throw new UsageError(`Cannot read ${file}: it is a folder.`);
  const { groups, faults, notes: asides } = await selectFiles([file], flags);
  const ref = groups[0]?.files[0]?.ref;
  if (!ref) throw new UsageError(faults.join("\n"));

  const session = await openSession(groups[0]?.unit, seconds);
  const skipped = session.skipped.get(ref.path ?? "");
  const { value, failure } = skipped
    ? { value: undefined, failure: skipped }
    : await session.run(task, { ...question, file: ref });
  session.close();
  if (failure) throw new UsageError(`Could not read ${file}: ${failure.message}.`);
  const notes = [
    ...asides,
    ...session.notes,
    ...(session.uninstalled ? [session.uninstalled] : []),
  ];
  return { result: value, notes: notes.join("\n") };
}

export function refusal(result: TableMessage, notes: string): CommandResult {
  const error = [notes, formatTable(result)].filter(Boolean).join("\n");
  return { error, exitCode: result.reason === "in-error" ? 1 : 2 };
}
