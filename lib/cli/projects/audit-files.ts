import { isInstalled, shown } from "../../compiler/project/paths";
import type { OpenRequest } from "../../compiler/project/open-project";
import type { Audit, AuditedComponent } from "../../props/audit";
import { groupBy } from "../../support/lists";
import type { Exporter, Listed } from "../tasks/list-exported";
import { createProgress } from "../terminal";
import { UsageError } from "../usage-error";
import { openSession } from "./session";

export interface AuditJob {
  request: OpenRequest;
  exporters: Exporter[];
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

/** Each component once, however often it is exported. One that fails is named, and the rest go on. */
export async function auditFiles(
  jobs: AuditJob[],
  seconds?: number,
): Promise<Omit<Audit, "title"> & { notes: string[] }> {
  const components: AuditedComponent[] = [];
  const unreadable: Audit["unreadable"] = [];
  const notes: string[] = [];
  const done = new Set<string>();
  const owners = new Map(jobs.flatMap((job) => job.exporters.map(({ path }) => [path, job])));
  const progress = createProgress();

  for (const job of jobs) {
    const { request, exporters } = job;
    progress.say(
      `Reading ${exporters[0]?.package ?? shown(request.config ?? request.files[0] ?? ".")}`,
    );
    const session = await openSession(request, seconds);
    if (session.uninstalled) throw new UsageError(session.uninstalled);
    notes.push(...session.notes);
    for (const [file, failure] of session.skipped)
      unreadable.push({ file: shown(file), ...failure });

    const exports: Export[] = [];
    for (const [index, exporter] of exporters.entries()) {
      progress.count("Finding components", index, exporters.length);
      const { value = [], failure } = await session.run("components", exporter);
      if (failure) unreadable.push({ file: exporter.package ?? shown(exporter.path), ...failure });
      // What a file only passes on is a package's, or is audited with its own project.
      const isOwn = ({ file }: Listed): boolean =>
        exporter.package !== undefined ||
        ((owners.get(file) ?? job) === job && (!isInstalled(file) || isInstalled(exporter.path)));
      exports.push(...value.filter(isOwn).map((listed) => ({ ...listed, exporter })));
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
      const analysed = value ?? { rules: [], findings: [], unconfirmed: [], failure };
      components.push({ name, file: shown(via.file), line: via.line, ...analysed, aliases });
      done.add(via.id);
    }
    session.close();
  }
  return { components, unreadable, notes };
}
