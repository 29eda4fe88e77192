import { isInstalled, shown } from "../../compiler/project/paths";
import type { OpenRequest } from "../../compiler/project/open-project";
import type { Audit, AuditedComponent } from "../../props/audit";
import { groupBy } from "../../support/lists";
import type { Exporter, Listed } from "../tasks/list-exported";
import { createProgress } from "../terminal";
import { UsageError } from "../usage-error";
import { openSession, type Session, type SessionSettings } from "./session";
import { describeUninstalled, listUninstalled } from "./uninstalled";
import { describeUnusedIgnores } from "./unused-ignores";

export interface AuditJob {
  request: OpenRequest;
  exporters: Exporter[];
  /** No path limits it to a part of the project. */
  isWhole: boolean;
  /** Whether a file is there only for tests, stories or the build. */
  isTooling(file: string): boolean;
}

export interface Audited extends Pick<Audit, "components" | "unreadable"> {
  /** The files whose exports were listed. */
  files: string[];
  notes: string[];
}

type Export = Listed & { exporter: Exporter };

/** `Menu.Item` for what is also exported as `MenuItem`, but `Button` for what `Card.Button` borrows. */
function bestName(exports: [Export, ...Export[]]): string {
  const [{ file, name: first }] = exports;
  const names = exports.map(({ name }) => name).sort((a, b) => a.length - b.length);
  const plain = names.filter((name) => !name.includes("."));
  const words = [file.split("/").slice(-4).join("/"), ...plain]
    .join()
    .replace(/[-_]/g, "")
    .toLowerCase();
  const compound = names.find(
    (name) => name.includes(".") && words.includes(name.replace(/\..*/, "").toLowerCase()),
  );
  const declared = exports.find(({ name, declaredAs }) => name === declaredAs)?.name;
  return compound ?? declared ?? plain[0] ?? first;
}

/** A missing package stops the audit only if the project's own code needs it. */
export function withoutUninstalled(
  { request, exporters, isTooling }: AuditJob,
  session: Session,
): { exporters: Exporter[]; note?: string } {
  const shipped = new Set(exporters.map(({ path }) => path).filter((file) => !isTooling(file)));
  const needed = session.uninstalled
    .filter(({ dependents }) => dependents.some((file) => shipped.has(file)))
    .map((each) => ({
      ...each,
      importers: each.importers.toSorted((a, b) => Number(isTooling(a)) - Number(isTooling(b))),
    }));
  if (needed.length > 0) {
    session.close();
    throw new UsageError(describeUninstalled(request.config, needed));
  }
  const affected = new Set(session.uninstalled.flatMap(({ dependents }) => dependents));
  const list = listUninstalled(session.uninstalled);
  return {
    exporters: exporters.filter(({ path }) => !affected.has(path)),
    note:
      list &&
      `These packages are not installed, so the audit leaves out the files that need them: ${list}.`,
  };
}

/** Each component once, however often it is exported. One that fails is named, and the rest go on. */
export async function auditFiles(jobs: AuditJob[], settings: SessionSettings): Promise<Audited> {
  const components: AuditedComponent[] = [];
  const unreadable: Audit["unreadable"] = [];
  const notes: string[] = [];
  const files: string[] = [];
  const done = new Set<string>();
  const owners = new Map(jobs.flatMap((job) => job.exporters.map(({ path }) => [path, job])));
  const progress = createProgress();

  for (const job of jobs) {
    const { request } = job;
    progress.say(
      `Reading ${job.exporters[0]?.package ?? shown(request.config ?? request.files[0] ?? ".")}`,
    );
    const session = await openSession(request, settings);
    const { exporters, note } = withoutUninstalled(job, session);
    notes.push(...session.notes, ...(note ? [note] : []));
    for (const [file, failure] of session.skipped)
      unreadable.push({ file: shown(file), ...failure });

    const exports: Export[] = [];
    for (const [index, exporter] of exporters.entries()) {
      progress.count("Finding components", index, exporters.length);
      const outcome = await session.run("components", exporter);
      const { listed = [], failure } = outcome.value ?? { failure: outcome.failure };
      if (failure) unreadable.push({ file: exporter.package ?? shown(exporter.path), ...failure });
      else files.push(shown(exporter.path));
      // What a file only passes on is a package's, or is audited with its own project.
      const isOwn = ({ file }: Listed): boolean =>
        exporter.package !== undefined ||
        ((owners.get(file) ?? job) === job && (!isInstalled(file) || isInstalled(exporter.path)));
      exports.push(...listed.filter(isOwn).map((each) => ({ ...each, exporter })));
    }

    const distinct = groupBy(exports, ({ id }) => id).filter(([{ id }]) => !done.has(id));
    for (const [index, all] of distinct.entries()) {
      progress.count("Auditing components", index, distinct.length);
      const name = bestName(all);
      const home = all.filter(({ file, exporter }) => file === exporter.path);
      const via =
        [...home, ...all].find(
          (each) => each.name === name && (home.length === 0 || home.includes(each)),
        ) ??
        home[0] ??
        all[0];
      const { value, failure } = await session.run("component", {
        ...via.exporter,
        name: via.name,
      });
      const aliases = [...new Set(all.map((each) => each.name))].filter((each) => each !== name);
      const analyzed = value ?? { rules: [], findings: [], unconfirmed: [], failure };
      components.push({ name, file: shown(via.file), line: via.line, ...analyzed, aliases });
      done.add(via.id);
    }
    const silenced = components.flatMap((each) => each.silenced ?? []);
    const paths = exporters.map(({ path }) => path);
    notes.push(...(await describeUnusedIgnores(session, paths, silenced, job.isWhole)));
    session.close();
  }
  return { components, unreadable, files, notes };
}
