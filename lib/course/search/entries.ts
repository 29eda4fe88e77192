// Pages import this file, so it must not import the compiler.
import type { Problem } from "../../props/model";

export const INDEX_PATH = "/search-index.json";

/** A page left open over a deploy may fetch a newer index than it can read. */
export const INDEX_VERSION = 3;

/** Later versions only added kinds and keywords, so an older index from a cache still opens. */
export const canRead = (version: number): boolean => version >= 1 && version <= INDEX_VERSION;

export type IndexedError = Pick<Problem, "code" | "message" | "explanation">;

/** One place that a result can lead to: a section of a lesson, an exercise, a term or a page. */
export interface Entry {
  kind: "lesson" | "pattern" | "exercise" | "pitfall" | "term" | "page";
  href: string;
  title: string;
  /** The lesson that holds a section or an exercise. */
  parent?: string;
  /** What someone who needs it might type. Searched, and not shown. */
  keywords?: string[];
  text: string;
  code: string;
  /** What the compiler reports in its examples. */
  errors: IndexedError[];
}

export interface SearchIndex {
  version: number;
  entries: Entry[];
}
