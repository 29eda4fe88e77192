import path from "node:path";
import { TIME_LIMIT_SECONDS } from "../../compiler/failure";
import { findAbove } from "../../compiler/project/disk";
import { absolute, extensionOf, isInside, kindAt, shown } from "../../compiler/project/paths";
import type { Selection, Unit } from "../../compiler/project/plan";
import { parseSeconds, timeoutOption } from "../command";
import { trySourceFile } from "../read-input";
import type { FileRef } from "../tasks/state";
import { UsageError } from "../usage-error";
import type { Outcome } from "../workers/protocol";
import {
  chooseTypeScript,
  parseTypeScriptChoice,
  type TypeScriptChoice,
} from "./choose-typescript";
import { openSession, PROJECT_SECONDS, type SessionSettings } from "./session";

/** For every command that reads a project. */
export const PROJECT_OPTIONS = {
  project: {
    type: "string",
    short: "p",
    value: "PATH",
    description: "Use this tsconfig.json, or the one in this folder, instead of the nearest one.",
  },
  "no-project": { type: "boolean", description: "Read no tsconfig.json, and use strict options." },
  typescript: {
    type: "string",
    value: "WHICH",
    description:
      'Use the TypeScript that the project has installed ("project") or our own ("bundled"). The default is "project" only if this command is installed in the project, because loading it runs code from its node_modules.',
  },
  site: {
    type: "string",
    value: "URL",
    description: "Where the course is hosted, for links. EXACTLY_ONE_SITE also sets it.",
  },
  ...timeoutOption(
    `The time limit for each file or component. The default is ${PROJECT_SECONDS} in a project, and ${TIME_LIMIT_SECONDS} outside one.`,
  ),
} as const;

export interface ProjectFlags {
  project?: string;
  "no-project"?: boolean;
  typescript?: string;
  timeout?: string;
}

export function readSessionFlags(flags: ProjectFlags): SessionSettings {
  const typescript = parseTypeScriptChoice(flags.typescript);
  if (typescript === "project" && flags["no-project"]) {
    throw new UsageError("Choose --typescript project or --no-project, not both.");
  }
  return { typescript, seconds: parseSeconds(flags.timeout) };
}

export interface ChosenFile {
  /** As it was written, or from the working folder. */
  name: string;
  ref: FileRef;
  /** The position of the path that chose it. */
  order: number;
  /** That path is the file's own, and not a folder's. */
  isNamed?: boolean;
}

/** Files that one session serves. With no unit, each is compiled alone, as an editor's text is. */
export interface Group {
  unit?: Unit;
  files: ChosenFile[];
}

export function readProjectFlags({
  project,
  "no-project": isLoose,
}: ProjectFlags): Omit<Selection, "paths"> {
  if (!isLoose || project === undefined) return { project, isLoose };
  throw new UsageError("Choose --project or --no-project, not both.");
}

/** A pipe, or a file of no known kind, has no place in a project. */
export function isSourcePath(place: string): boolean {
  const kind = kindAt(place);
  return kind === "folder" || (kind === "file" && extensionOf(place) !== undefined);
}

/** The folder of the project's own TypeScript, if its one config is plain to see and will be read with that. */
function likelyTypeScript(
  { paths, project = ".", isLoose }: Selection,
  choice: TypeScriptChoice | undefined,
): string | undefined {
  const config = absolute(kindAt(project) === "folder" ? `${project}/tsconfig.json` : project);
  const folder = path.posix.dirname(config);
  const isItsOwn = (place: string): boolean =>
    findAbove(absolute(place), "tsconfig.json") === config &&
    isInside(folder, `${absolute(place)}/`);
  if (isLoose || !kindAt(config) || !paths.every(isItsOwn)) return undefined;
  try {
    return chooseTypeScript({ config, files: [] }, choice).folder;
  } catch {
    // It is reported when the project is opened.
    return undefined;
  }
}

export async function plan(
  selection: Selection,
  choice: TypeScriptChoice | undefined,
): Promise<Unit[]> {
  const planWith = async (folder?: string): Promise<Outcome<Unit[]>> => {
    const session = await openSession(undefined, {}, folder);
    return session.run("plan", selection).finally(session.close);
  };
  // The worker that plans goes on to read the project, unless that needs another TypeScript.
  const likely = likelyTypeScript(selection, choice);
  const early = likely && (await planWith(likely).catch(() => undefined));
  if (early && !early.failure) return early.value;
  const { value, failure } = await planWith();
  if (failure) throw new UsageError(`Could not read the project's config: ${failure.message}.`);
  return value;
}

export const NOT_SHIPPED = /\.(test|spec|stories|story|cy)\.[^/]+$|\/__(tests|mocks|fixtures)__\//;
/** Such files are audited if they can be, as a page may be called `stories/page.tsx`. */
export const LIKELY_TOOLING =
  /\/(tests?|testing|specs?|e2e|cypress|mocks?|stories|\.?storybook|__\w+__)\/|\.(config|setup|e2e|bench|test-d)\.[^/]+$|\/(setup-?tests?|test-?(utils?|helpers?|setup)|vitest|jest)\b[^/]*$/i;

/** What the paths stand for. An unreadable file is a fault, and does not stop the others. */
export async function selectFiles(
  paths: string[],
  flags: ProjectFlags,
): Promise<{ groups: Group[]; faults: string[]; notes: string[] }> {
  const { project, isLoose: isAlone } = readProjectFlags(flags);
  const faults: string[] = [];
  function read(file: string): string | undefined {
    const { source, fault } = trySourceFile(file);
    if (fault !== undefined) faults.push(fault);
    return source;
  }

  const isOnDisk = (place: string): boolean => !isAlone && isSourcePath(place);
  const alone = paths.flatMap((name, order): ChosenFile[] => {
    const source = isOnDisk(name) ? undefined : read(name);
    return source === undefined ? [] : [{ name, ref: { source }, order }];
  });
  const onDisk = paths.filter(isOnDisk);
  const units =
    onDisk.length > 0 || paths.length === 0
      ? await plan({ paths: onDisk, project }, parseTypeScriptChoice(flags.typescript))
      : [];

  const places = paths.map(absolute);
  const groups = units.flatMap((unit): Group[] => {
    const files = unit.files.flatMap((path): ChosenFile[] => {
      const named = places.indexOf(path);
      const name = paths[named] ?? shown(path);
      // Outside a project, the limits of an editor hold.
      if (unit.config === undefined && read(name) === undefined) return [];
      const order = named >= 0 ? named : places.findIndex((place) => isInside(place, path));
      return [{ name, ref: { path }, order, isNamed: named >= 0 }];
    });
    const readable = files.flatMap(({ ref }) => ref.path ?? []);
    return files.length > 0 ? [{ unit: { ...unit, files: readable }, files }] : [];
  });
  const notes = isAlone
    ? []
    : alone.map(
        ({ name }) =>
          `${name} is not a TypeScript or JavaScript file by its name, so it is read as TSX, with no project.`,
      );
  return { notes, groups: alone.length > 0 ? [...groups, { files: alone }] : groups, faults };
}
