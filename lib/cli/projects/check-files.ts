import { isInstalled, shown } from "../../compiler/project/paths";
import type { AuditFinding } from "../../props/audit";
import type { Diagnostic } from "../tasks/check-file";
import { createProgress } from "../terminal";
import type { Failure } from "../workers/protocol";
import type { ChosenFile, Group } from "./select";
import { openSession, type Session, type SessionSettings } from "./session";
import { describeUninstalled } from "./uninstalled";

export interface CheckedFile {
  file: string;
  diagnostics: Diagnostic[];
  findings: AuditFinding[];
  /** The config that was used. */
  project?: string;
  /** The version of TypeScript that read the project. */
  typescript?: string;
  failure?: Failure;
}

export interface Checked {
  results: CheckedFile[];
  notes: string[];
  /** Why something could not be checked. */
  faults: string[];
}

async function checkOne(session: Session, { name, ref }: ChosenFile): Promise<CheckedFile> {
  const skipped = session.skipped.get(ref.path ?? "");
  const { value = [], failure } = skipped ? { failure: skipped } : await session.run("errors", ref);
  return { file: name, diagnostics: value, findings: [], failure };
}

/** For a whole project, it also checks the files that are only imported, as `tsc` does. */
export async function checkFiles(
  groups: Group[],
  isWhole: boolean,
  settings: SessionSettings,
): Promise<Checked> {
  const [notes, faults] = [new Set<string>(), new Set<string>()];
  const results = new Map<ChosenFile, CheckedFile>();
  const seen = new Set(groups.flatMap(({ unit }) => unit?.files ?? []));
  const progress = createProgress();

  for (const { unit, files } of groups) {
    const project = unit?.config && shown(unit.config);
    progress.say(`Reading ${project ?? files[0]?.name}`);
    const session = await openSession(unit, settings);
    if (session.uninstalled.length > 0) {
      faults.add(describeUninstalled(unit?.config, session.uninstalled));
      session.close();
      continue;
    }
    session.notes.forEach((note) => notes.add(note));
    const source = project ? { project, typescript: session.version } : {};
    if (project && session.configErrors.length > 0 && files.every(({ isNamed }) => !isNamed)) {
      const result = { file: project, diagnostics: session.configErrors, findings: [], ...source };
      results.set({ name: project, ref: { path: project }, order: -1 }, result);
    }
    const imported = [...(isWhole ? session.imported : []), ...session.skipped.keys()]
      .filter((path) => !seen.has(path) && seen.add(path))
      .map((path): ChosenFile => ({ name: shown(path), ref: { path }, order: Infinity }));

    // Errors come first: the compiler words an error in full only the first time that it meets it.
    const all = [...files, ...imported];
    for (const [index, file] of all.entries()) {
      progress.count("Checking", index, all.length);
      const result = { ...(await checkOne(session, file)), ...source };
      const isListed = index < files.length || result.diagnostics.length > 0 || result.failure;
      if (isListed) results.set(file, result);
      if (result.failure) faults.add(`Could not check ${file.name}: ${result.failure.message}.`);
    }
    for (const [index, file] of all.entries()) {
      const result = results.get(file);
      if (!result || result.failure || (index >= files.length && isInstalled(file.ref.path ?? "")))
        continue;
      progress.count("Looking for findings", index, all.length);
      const { value = [], failure } = await session.run("findings", file.ref);
      result.findings = value;
      if (failure) notes.add(`Could not look for findings in ${file.name}: ${failure.message}.`);
    }
    session.close();
  }
  const inOrder = [...results].sort(([a], [b]) => a.order - b.order || 0);
  return { results: inOrder.map(([, result]) => result), notes: [...notes], faults: [...faults] };
}
