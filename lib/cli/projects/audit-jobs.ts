import path from "node:path";
import { absolute, foldersFrom, isInside, kindAt } from "../../compiler/project/paths";
import { readSourceFile } from "../read-input";
import { UsageError } from "../usage-error";
import type { AuditJob } from "./audit-files";
import {
  isSourcePath,
  LIKELY_TOOLING,
  NOT_SHIPPED,
  plan,
  readProjectFlags,
  readSessionFlags,
  type ProjectFlags,
} from "./select";

const PACKAGE = /^(@\w[\w.-]*\/)?(\w[\w.-]*)(\/\w[\w.-]*)*$/;

/** Tests and stories export things that look like components, so only a path of their own chooses them. */
export async function projectJobs(paths: string[], flags: ProjectFlags): Promise<AuditJob[]> {
  const stray = paths.find((place) => !isSourcePath(place));
  if (stray !== undefined) {
    readSourceFile(stray);
    throw new UsageError(`Cannot read ${stray}: it is not a TypeScript or JavaScript file.`);
  }
  const named = paths.map(absolute);
  return (await plan({ paths, ...readProjectFlags(flags) }, readSessionFlags(flags).typescript))
    .map((request) => {
      const matches = (pattern: RegExp, file: string): boolean => {
        const base =
          named.find((place) => place === file) ?? named.find((place) => isInside(place, file));
        const from = base ?? path.dirname(request.config ?? file);
        return pattern.test(`/${path.posix.relative(from, file)}`);
      };
      const chosen = request.files.filter((file) => !matches(NOT_SHIPPED, file));
      return {
        request,
        exporters: chosen.map((file) => ({ path: file })),
        isWhole: paths.length === 0,
        isTooling: (file: string) => matches(NOT_SHIPPED, file) || matches(LIKELY_TOOLING, file),
      };
    })
    .filter(({ exporters }) => exporters.length > 0);
}

/** A package is read with the course's strict options, so every project gets the same answer. */
export function packageJob(name: string, { project = "." }: ProjectFlags): AuditJob {
  const [, scope = "", base] = PACKAGE.exec(name) ?? [];
  if (!base)
    throw new UsageError(`--package takes a package's name, such as @mui/material, not "${name}".`);
  const folder = absolute(kindAt(project) === "file" ? path.dirname(project) : project);
  const typesName = `@types/${scope.slice(1).replace("/", "__")}${base}`;
  const isInstalled = foldersFrom(folder).some((each) =>
    [scope + base, typesName].some((one) => kindAt(`${each}/node_modules/${one}`)),
  );
  if (!isInstalled)
    throw new UsageError(`The package ${scope}${base} is not installed here. Install it first.`);
  const entry = `${folder}/exactly-one.package.ts`;
  return {
    request: { files: [], virtual: { [entry]: `import {} from ${JSON.stringify(name)};` } },
    exporters: [{ path: entry, package: name }],
    isWhole: false,
    isTooling: () => false,
  };
}
