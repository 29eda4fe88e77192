// What the course check found on other versions of TypeScript. It is committed, so that a build
// that leaves out the check shows the same notes.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { IMPORTABLE_MODULES } from "../../compiler/type-packs";
import { VERSION_IDS, VERSIONS } from "../../compiler/versions";
import { packageDirectory } from "../../support/files/project-root";
import { contentDirectory } from "../content/layout";
import type { Outcome } from "./answer";

export interface Entry {
  /** From `content/`. */
  page: string;
  /** See `keys.ts`. */
  key: string;
  /** For a pattern page or the comparison: the versions that agree with all that it shows. */
  confirmed?: string[];
  /** The versions that do not agree. Code on which all agree has no entry. */
  outcomes?: Outcome[];
}

interface Results {
  format: 1;
  /** The version of each compiler, and of each package of types. */
  checkedWith: Record<string, string>;
  entries: Entry[];
}

export const resultsFile = (content: string): string =>
  path.join(/* turbopackIgnore: true */ content, "version-results.json");

export function installedVersion(name: string): string {
  const file = path.join(/* turbopackIgnore: true */ packageDirectory(name), "package.json");
  return (JSON.parse(readFileSync(/* turbopackIgnore: true */ file, "utf8")) as { version: string })
    .version;
}

function installedVersions(): Results["checkedWith"] {
  const names = [
    ...VERSION_IDS.map((id) => VERSIONS[id].packageName),
    "typescript-7",
    ...IMPORTABLE_MODULES.map((name) => (name === "react" ? "@types/react" : name)),
  ];
  return Object.fromEntries(names.map((name) => [name, installedVersion(name)]));
}

export function formatResults(entries: Entry[]): string {
  const results: Results = { format: 1, checkedWith: installedVersions(), entries };
  return `${JSON.stringify(results, null, 2)}\n`;
}

/** None if the file is missing or broken, or if other compilers or types are installed now. */
export function readEntries(content: string = contentDirectory()): Entry[] {
  const file = resultsFile(content);
  if (!existsSync(/* turbopackIgnore: true */ file)) return [];
  try {
    const text = readFileSync(/* turbopackIgnore: true */ file, "utf8");
    const { format, checkedWith, entries = [] } = JSON.parse(text) as Partial<Results>;
    const isCurrent = JSON.stringify(checkedWith) === JSON.stringify(installedVersions());
    return format === 1 && isCurrent ? entries : [];
  } catch (error) {
    // Such as a merge conflict. The course check reports the file as out of date.
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}

export function findEntry(key: string, content?: string): Entry | undefined {
  return readEntries(content).find((entry) => entry.key === key);
}
