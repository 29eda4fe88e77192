// Loading a project's TypeScript runs code from its node_modules, so it needs the user's consent:
// either `--typescript project`, or that they already run this command from the same place.
import { realpathSync } from "node:fs";
import path from "node:path";
import manifest from "../../../package.json";
import { readManifest } from "../../compiler/project/disk";
import { compareVersions, installedTypeScript } from "../../compiler/project/installed-typescript";
import type { OpenRequest } from "../../compiler/project/open-project";
import { absolute, foldersFrom, isInside, kindAt, shown } from "../../compiler/project/paths";
import { packageDirectory, projectRoot } from "../../support/files/project-root";
import { UsageError } from "../usage-error";

export type TypeScriptChoice = "project" | "bundled";

const OLDEST = "5.4";
/** From 7, TypeScript is a native program with another API. */
const isLoadable = (version: string): boolean =>
  compareVersions(version, OLDEST) >= 0 && parseInt(version) < 7;

export function parseTypeScriptChoice(text: string | undefined): TypeScriptChoice | undefined {
  if (text === undefined || text === "project" || text === "bundled") return text;
  throw new UsageError(`--typescript takes project or bundled, not "${text}".`);
}

const real = (place: string): string => absolute(realpathSync(place));
const isWithin = (folder: string, place: string): boolean => isInside(folder, `${place}/`);

/** The folders whose node_modules this command runs from, as it was called and as it really is. */
function commandHomes(): string[] {
  const [, script = ""] = process.argv;
  const isOurs = kindAt(script) && real(script) === `${real(projectRoot())}/bin/exactly-one.js`;
  return [...(isOurs ? [script] : []), projectRoot()].flatMap((place) => {
    const [home, rest] = absolute(place).split("/node_modules/");
    return rest === undefined ? [] : real(home || "/");
  });
}

/** `owner` is the folder whose node_modules has the TypeScript. */
function isCommandInstalledFor(folder: string, owner: string): boolean {
  return commandHomes().some((home) => {
    if (!isWithin(home, folder)) return false;
    if (isWithin(owner, home)) return true;
    // A workspace's packages are one project. A repository that was cloned below it is another.
    const isWorkspace =
      readManifest(`${home}/package.json`).workspaces || kindAt(`${home}/pnpm-workspace.yaml`);
    const between = foldersFrom(owner).filter((each) => isInside(home, each));
    return (
      !!isWorkspace && isWithin(home, owner) && !between.some((each) => kindAt(`${each}/.git`))
    );
  });
}

export interface ChosenTypeScript {
  /** The package to load in place of ours. */
  folder?: string;
  version: string;
  /** Such as "the project's TypeScript 5.9.3". */
  label: string;
  /** Says that the project has another version, if it has. */
  caveat?: string;
}

export const BUNDLED: ChosenTypeScript = {
  version: manifest.dependencies.typescript,
  label: `the bundled TypeScript ${manifest.dependencies.typescript}`,
};

export function chooseTypeScript(
  { config, files, virtual = {} }: OpenRequest,
  choice: TypeScriptChoice | undefined,
): ChosenTypeScript {
  if (config === undefined && choice !== "project") return BUNDLED;
  const folder = path.posix.dirname(config ?? files[0] ?? Object.keys(virtual)[0] ?? "/");
  const installed = installedTypeScript(folder);
  if (!installed) {
    if (choice !== "project") return BUNDLED;
    throw new UsageError(
      `Cannot use --typescript project: TypeScript is not installed for ${shown(config ?? folder)}. Install it, or use --typescript bundled.`,
    );
  }
  const { version } = installed;
  const canLoad = isLoadable(version) && kindAt(`${installed.folder}/lib/typescript.js`);
  if (choice === "project" && !canLoad) {
    const cause = isLoadable(version)
      ? `${shown(installed.folder)} is incomplete. Install it again`
      : `the project has TypeScript ${version}, and only ${OLDEST} to 6.x can be loaded. Leave the option out`;
    throw new UsageError(`Cannot use --typescript project: ${cause}, or use --typescript bundled.`);
  }
  const owner = real(path.join(installed.folder, "../.."));
  const isWanted = choice ? choice === "project" : isCommandInstalledFor(real(folder), owner);
  if (canLoad && isWanted) {
    const isOurCopy = real(installed.folder) === real(packageDirectory("typescript"));
    const label = `the project's TypeScript ${version}`;
    return { folder: isOurCopy ? undefined : installed.folder, version, label };
  }
  if (version === BUNDLED.version) return BUNDLED;
  const advice =
    canLoad && !choice
      ? " If you trust the project, pass --typescript project to use its own."
      : "";
  return {
    ...BUNDLED,
    caveat: `The project has TypeScript ${version}, so results may differ from its tsc.${advice}`,
  };
}
