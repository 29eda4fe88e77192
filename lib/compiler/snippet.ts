import type { Options } from "./options";
import type { VersionId } from "./versions";

/** What one editor holds. */
export interface Snippet {
  source: string;
  /** Hidden lines compiled ahead of `source`. Ends with a newline. */
  setup?: string;
  /** Option comments in the code win over these. */
  options?: Options;
  /** An older TypeScript, which only the playground and the embed can choose. Absent for the default. */
  version?: VersionId;
  /** Such as `.ts`, `.d.ts` or `.js`, for a file on disk. An editor's text is `.tsx`. */
  extension?: string;
}

/** Offsets into a snippet's visible source. */
export interface Span {
  start: number;
  end: number;
}

export function fullText({ setup = "", source }: Snippet): string {
  return setup + source;
}

export const MAX_SOURCE_BYTES = 200 * 1024;
export const SOURCE_LIMIT_LABEL = "200 KB";

export function isTooLarge(source: string): boolean {
  if (source.length > MAX_SOURCE_BYTES) return true;
  return new TextEncoder().encode(source).length > MAX_SOURCE_BYTES;
}
