import { readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { TextEdit } from "../../compiler/editing/text-edit";
import { readFile } from "../../compiler/project/disk";
import { reviseProject, type Project } from "../../compiler/project/open-project";
import {
  extensionOf,
  filesUnder,
  isInside,
  isInstalled,
  shown,
} from "../../compiler/project/paths";
import { createProbes } from "../../compiler/project/probes";
import { projectErrorsIn } from "../../compiler/project/project-errors";
import {
  fixAll,
  inFile,
  isUnreadable,
  routeOf,
  writeTypeTests,
  type FixStep,
  type Stall,
  type Target,
  type Version,
  type Workspace,
} from "../../props/fix";
import type { FindingKind, Fix } from "../../props/model";
import { declaredIn, openScope, receiverOf } from "../../props/read";
import { groupBy, unique } from "../../support/lists";
import type { Task } from "../workers/tasks";
import { componentsOf } from "./list-exported";
import { currentProject, hasUnresolvedTypes } from "./state";

export interface FixJob {
  /** The files whose components are fixed. */
  paths: string[];
  /** Callers are looked for under these folders, and only files under them are edited. */
  roots: string[];
  /** What the fixes of other projects in this run have already made of some files. */
  texts: Record<string, string>;
  components?: string[];
  kinds?: FindingKind[];
  allowBreaking: boolean;
  testPath?: string;
  stalls: Stall[];
}

export interface EditedFile {
  path: string;
  /** As it was read, with every line ending as "\n". The edits are positions in it. */
  text: string;
  edits: TextEdit[];
}

export interface FixedProject {
  fixes: Fix[];
  files: EditedFile[];
  /** Every name of the components that were chosen. */
  names: string[];
  /** Files whose components could not be listed, because of a syntax error. */
  unreadable: string[];
  tests?: string;
}

const isTypeScriptSource = (file: string): boolean =>
  /^\.([cm]?ts|tsx)$/.test(extensionOf(file) ?? "");

function versionOf(project: Project): Version {
  const { program } = project;
  return {
    program,
    errorsIn: (file) => projectErrorsIn(project, file),
    compilerAt: createProbes(project),
    snippetOf: ({ text, fileName }) => ({ source: text, extension: extensionOf(fileName) }),
    hasUnresolvedTypes: (file) => hasUnresolvedTypes(file, program),
  };
}

/** Each exported component once, read in its own file where it has that name there. */
function exportedTargets(paths: string[], { program }: Project): Target[] {
  const checker = program.getTypeChecker();
  const all = paths.flatMap((file) =>
    componentsOf({ path: file }).map((each) => ({ ...each, file })),
  );
  const own = all.filter(({ declaration }) => !isInstalled(declaration.getSourceFile().fileName));
  // A member of a type may be shared by components that have nothing else in common.
  return groupBy(own, (each) =>
    ts.isPropertySignature(each.declaration) ? each : each.declaration,
  ).map((same) => {
    const home = same.filter(
      ({ file, declaration }) => declaration.getSourceFile().fileName === file,
    );
    const { name, exported, file } =
      home.find((each) => !each.name.includes(".")) ?? home[0] ?? same[0];
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    const given = module && checker.tryGetMemberInModuleExports(exported, module);
    const local = checker.resolveName(name.replace(/\..*/, ""), source, ts.SymbolFlags.Value, true);
    const isLocal =
      !!given && !!local && checker.getTypeOfSymbol(local) === checker.getTypeOfSymbol(given);
    const aliases = unique(same.flatMap((each) => [each.name, each.symbol.name])).filter(
      (each) => each !== "default",
    );
    return { name, path: file, exported, isImported: !isLocal, aliases };
  });
}

/** Also what is not exported, and then props types, unless a component on the list leads to them. A hook must be named. */
function listTargets(
  paths: string[],
  wanted: string[] | undefined,
  project: Project,
  version: Version,
): Target[] {
  const checker = project.program.getTypeChecker();
  const isWanted = ({ name, aliases = [] }: Target): boolean =>
    wanted?.some((each) => each === name || aliases.includes(each)) ?? true;
  const declared = paths.flatMap((file) => {
    const source = project.program.getSourceFile(file);
    if (!source) return [];
    const scope = (): ReturnType<typeof openScope> => openScope(version.snippetOf(source));
    return declaredIn({ checker, file: source, source, hiddenLines: 0, scope }).map((each) => ({
      ...each,
      path: file,
    }));
  });
  const components = declared.filter(
    (each) => each.isValue && receiverOf(each)?.kind === "component",
  );
  const others = declared.filter(
    (each) =>
      !components.includes(each) &&
      (wanted ?? (!each.isValue && each.name.endsWith("Props"))) &&
      receiverOf(each),
  );

  const targets = exportedTargets(paths, project).filter(isWanted);
  const nodesOf = (target: Target): ts.Node[] => Object.values(routeOf(target, version)).flat();
  const reached = new Set(targets.flatMap(nodesOf));
  for (const { name, path: file, node } of [...components, ...others]) {
    const target = { name, path: file };
    if (reached.has(node) || !isWanted(target)) continue;
    targets.push(target);
    nodesOf(target).forEach((each) => reached.add(each));
  }
  return targets;
}

/** Tests, stories and other packages that name a component, though the config does not include them. */
function callersOutside(
  targets: Target[],
  roots: string[],
  { program, config }: Project,
): string[] {
  const names = targets.flatMap(({ name, exported, aliases = [] }) =>
    exported ? [name, ...aliases] : [],
  );
  // A file with no config may be anywhere, such as in a home folder, so only its neighbors are read.
  const filesIn = (folder: string): string[] =>
    config ? filesUnder(folder) : readdirSync(folder).map((name) => path.posix.join(folder, name));
  return unique(roots.flatMap(filesIn)).filter((file) => {
    if (!isTypeScriptSource(file) || program.getSourceFile(file)) return false;
    const words = new Set(readFile(file)?.match(/[\p{ID_Continue}$]+/gu));
    return words.has("import") && names.some((name) => words.has(name.replace(/\..*/, "")));
  });
}

function workspaceOf(project: Project, roots: string[]): Workspace {
  const { program, resolver } = project;
  const isOwn = (file: string): boolean => !isInstalled(file) && !!program.getSourceFile(file);
  // Taken now, because the resolver also records the imports of trial calls.
  const importers = new Map(
    [...resolver.importers].map(([file, from]) => [file, [...from].filter(isOwn)]),
  );
  const isGlobal = (file: string): boolean => {
    const source = program.getSourceFile(file);
    return !!source && (!ts.isExternalModule(source) || source.text.includes("declare global"));
  };
  return {
    first: versionOf(project),
    revise: (texts) => versionOf(reviseProject(project, texts)),
    importersOf(paths, isDeep) {
      if (paths.some(isGlobal))
        return program
          .getSourceFiles()
          .map(({ fileName }) => fileName)
          .filter((file) => isOwn(file) && isTypeScriptSource(file));
      const found = new Set(paths.flatMap((file) => importers.get(file) ?? []));
      for (const file of isDeep ? found : [])
        importers.get(file)?.forEach((each) => found.add(each));
      return [...found];
    },
    isEditable: (file) =>
      isOwn(file) && isTypeScriptSource(file) && roots.some((root) => isInside(root, file)),
    nameOf: shown,
  };
}

function specifierOf(file: string, from: string, { program }: Project): string {
  const { moduleResolution, module = 0 } = program.getCompilerOptions();
  const { Node16, NodeNext } = ts.ModuleResolutionKind;
  const needsExtension =
    moduleResolution === undefined
      ? module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext
      : [Node16, NodeNext].includes(moduleResolution);
  const relative = path.posix.relative(path.posix.dirname(from), file).replace(/^(?!\.\.\/)/, "./");
  return relative.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, (_, kind: string) =>
    needsExtension || kind ? `.${kind}js` : "",
  );
}

/** Each step is reported as a `FixStep` in JSON, so that the command knows what stalled. */
export const fixProject: Task<FixJob, FixedProject> = (job, step) => {
  function finish<Result>(steps: Generator<FixStep, Result>): Result {
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) return next.value;
      step(JSON.stringify(next.value));
    }
  }
  const { roots, kinds, allowBreaking, testPath, stalls } = job;
  const opened = currentProject();
  const unreadable = job.paths.filter((file) => {
    const source = opened.program.getSourceFile(file);
    return !source || opened.program.getSyntacticDiagnostics(source).length > 0;
  });
  const paths = job.paths.filter((file) => !unreadable.includes(file));
  const listed = listTargets(paths, job.components, opened, versionOf(opened));
  const targets = listed.filter((target) => !isUnreadable(target, stalls));
  const callers = callersOutside(targets, roots, opened).filter((file) => file !== testPath);
  const texts = new Map(Object.entries(job.texts));
  const project = callers.length + texts.size > 0 ? reviseProject(opened, texts, callers) : opened;

  const workspace = workspaceOf(project, roots);
  const { fixes, changes, last } = finish(
    fixAll(workspace, { targets, kinds, allowBreaking, stalls }),
  );
  const files = unique(changes.map((change) => change.path)).map((file) => ({
    path: file,
    text: project.program.getSourceFile(file)?.text ?? "",
    edits: inFile(changes, file).map(({ start, end, text }) => ({ start, end, text })),
  }));
  const tests =
    testPath &&
    finish(
      writeTypeTests(targets, last, {
        path: testPath,
        specifierOf: (file) => specifierOf(file, testPath, project),
      }),
    );
  const names = listed.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  return { fixes, files, names, unreadable, tests };
};
