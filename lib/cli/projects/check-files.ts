import path from "node:path";
import { isInstalled, shown } from "../../compiler/project/paths";
import type { AuditFinding } from "../../props/audit";
import { groupBy } from "../../support/lists";
import type { Diagnostic } from "../tasks/check-file";
import { createProgress } from "../terminal";
import type { Failure } from "../workers/protocol";
import { LIKELY_TOOLING, NOT_SHIPPED, type ChosenFile, type Group } from "./select";
import { openSession, type Session, type SessionSettings } from "./session";
import { describeUninstalled } from "./uninstalled";
import { describeUnusedIgnores } from "./unused-ignores";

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

/** Types in tests, stories and fixtures are often flawed on purpose, so only a path of their own has them searched. */
function isTestCode({ ref, isNamed }: ChosenFile, config = "."): boolean {
  if (isNamed || ref.path === undefined) return false;
  const within = `/${path.posix.relative(path.dirname(config), ref.path)}`;
  return [NOT_SHIPPED, LIKELY_TOOLING, /\/fixtures?\//].some((pattern) => pattern.test(within));
}

/** Every file that uses a flawed type finds its flaw. One keeps it: the file that declares it, if that is checked. */
function oncePerDeclaration(results: CheckedFile[]): CheckedFile[] {
  const all = results.flatMap(({ file, findings }) =>
    findings.map((finding) => ({ file, finding })),
  );
  const kept = groupBy(all, ({ finding }) => {
    const { origin, kind, props } = finding;
    return origin ? JSON.stringify([origin, kind, props]) : finding;
  }).flatMap((same) => {
    if (same.some(({ finding }) => finding.silencedBy)) return [];
    const home = same.find(
      ({ file, finding }) => shown(path.resolve(file)) === finding.origin?.file,
    );
    // Only a component has callers and a body to quote.
    return (same.find(({ finding }) => finding.calls ?? finding.evidence) ?? home ?? same[0])
      .finding;
  });
  return results.map((result) => ({
    ...result,
    findings: result.findings.filter((each) => kept.includes(each)),
  }));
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
      .filter((each) => !seen.has(each) && seen.add(each))
      .map((each): ChosenFile => ({ name: shown(each), ref: { path: each }, order: Infinity }));

    // Errors come first: the compiler words an error in full only the first time that it meets it.
    const all = [...files, ...imported];
    for (const [index, file] of all.entries()) {
      progress.count("Checking", index, all.length);
      const result = { ...(await checkOne(session, file)), ...source };
      const isListed = index < files.length || result.diagnostics.length > 0 || result.failure;
      if (isListed) results.set(file, result);
      if (result.failure) faults.add(`Could not check ${file.name}: ${result.failure.message}.`);
    }
    const searched: string[] = [];
    for (const [index, file] of all.entries()) {
      const result = results.get(file);
      if (!result || result.failure || (index >= files.length && isInstalled(file.ref.path ?? "")))
        continue;
      if (isTestCode(file, unit?.config)) continue;
      searched.push(...(file.ref.path ? [file.ref.path] : []));
      progress.count("Looking for findings", index, all.length);
      const { value = [], failure } = await session.run("findings", file.ref);
      result.findings = value;
      if (failure) notes.add(`Could not look for findings in ${file.name}: ${failure.message}.`);
    }
    const met = [...results.values()].flatMap(({ findings }) => findings);
    for (const note of await describeUnusedIgnores(session, searched, met, isWhole))
      notes.add(note);
    session.close();
  }
  const inOrder = [...results].sort(([a], [b]) => a.order - b.order || 0);
  return {
    results: oncePerDeclaration(inOrder.map(([, result]) => result)),
    notes: [...notes],
    faults: [...faults],
  };
}
