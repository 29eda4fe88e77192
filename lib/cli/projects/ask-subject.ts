import { formatTable } from "../../props/messages";
import type { TableMessage } from "../../props/model";
import { kindAt } from "../../compiler/project/paths";
import type { CommandResult } from "../command";
import type { SubjectRequest } from "../tasks/read-subject";
import { UsageError } from "../usage-error";
import type { OutputOf } from "../workers/tasks";
import { readSessionFlags, selectFiles, type ProjectFlags } from "./select";
import { openSession } from "./session";
import { describeUninstalled } from "./uninstalled";

/** Asks one question about one name in one file. `notes` say which config was used. */
export async function askSubject<Name extends "table" | "rules" | "carry">(
  task: Name,
  file: string,
  question: Omit<SubjectRequest, "file">,
  flags: ProjectFlags,
): Promise<{ result: OutputOf<Name>; notes: string }> {
  const settings = readSessionFlags(flags);
  if (kindAt(file) === "folder") throw new UsageError(`Cannot read ${file}: it is a folder.`);
  const { groups, faults, notes: asides } = await selectFiles([file], flags);
  const ref = groups[0]?.files[0]?.ref;
  if (!ref) throw new UsageError(faults.join("\n"));

  const session = await openSession(groups[0]?.unit, settings);
  const skipped = session.skipped.get(ref.path ?? "");
  const { value, failure } = skipped
    ? { value: undefined, failure: skipped }
    : await session.run(task, { ...question, file: ref });
  session.close();
  if (failure) throw new UsageError(`Could not read ${file}: ${failure.message}.`);
  const needed = session.uninstalled.filter(({ dependents }) =>
    dependents.includes(ref.path ?? ""),
  );
  const notes = [
    ...asides,
    ...session.notes,
    ...(needed.length > 0 ? [describeUninstalled(groups[0]?.unit?.config, needed)] : []),
  ];
  return { result: value, notes: notes.join("\n") };
}

export function refusal(result: TableMessage, notes: string): CommandResult {
  const error = [notes, formatTable(result)].filter(Boolean).join("\n");
  return { error, exitCode: result.reason === "in-error" ? 1 : 2 };
}
