// The versions of TypeScript that the site can run. Pages import this, so it must not import a compiler.
import type { OptionName } from "./options";

/** Oldest first. */
export const VERSION_IDS = ["5.4", "5.9", "6.0"] as const;
export type VersionId = (typeof VERSION_IDS)[number];

/** What lessons use, and what a link or a draft means if it names no version. */
export const DEFAULT_VERSION = "6.0" satisfies VersionId;
export const OLDER_VERSIONS: VersionId[] = VERSION_IDS.filter((id) => id !== DEFAULT_VERSION);

interface Version {
  /** Its `ts.version`. */
  full: string;
  /** Its name in `package.json`. */
  packageName: string;
  /** ES2025 and the DOM, as far as this version declares them. The other default options are shared. */
  libs: string[];
  /** The options of `options.ts` that came later. */
  lacks: OptionName[];
}

/** TypeScript 6 made the last two part of the first. */
const DOM_BEFORE_6 = ["dom", "dom.iterable", "dom.asynciterable"];

export const VERSIONS: Record<VersionId, Version> = {
  "5.4": {
    full: "5.4.5",
    packageName: "typescript-5.4",
    libs: ["es2023", "esnext.collection", "esnext.object", "esnext.promise", ...DOM_BEFORE_6],
    lacks: ["strictBuiltinIteratorReturn", "erasableSyntaxOnly"],
  },
  "5.9": {
    full: "5.9.3",
    packageName: "typescript-5.9",
    libs: [
      ...["es2024", "esnext.collection", "esnext.float16", "esnext.iterator", "esnext.promise"],
      ...DOM_BEFORE_6,
    ],
    lacks: [],
  },
  "6.0": { full: "6.0.3", packageName: "typescript", libs: ["es2025", "dom"], lacks: [] },
};
