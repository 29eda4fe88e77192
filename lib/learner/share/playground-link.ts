// Writes playground links. Lesson pages load this, so reading them is a file apart.
import lz from "lz-string";
import { OPTION_NAMES, type Options } from "../../compiler/options";
import type { VersionId } from "../../compiler/versions";
import { checksum } from "./checksum";

export const LINK_VERSION = 1;

/** Chat tools cut longer links. */
export const SAFE_LINK_LENGTH = 2000;

export const PANELS = ["rules", "table", "preview", "console"] as const;
export type Panel = (typeof PANELS)[number];

/** Everything that a link holds. */
export interface PlaygroundState {
  source: string;
  options?: Options;
  /** Of TypeScript. */
  version?: VersionId;
  panel?: Panel;
  /** The type or component in the truth table. */
  subject?: string;
  /** The props that vary in the truth table. */
  vary?: string[];
}

/** A link that names a type or its props, and no panel, was made for the truth table. */
export function panelOf({ panel, subject, vary }: Omit<PlaygroundState, "source">): Panel {
  return panel ?? (subject === undefined && vary === undefined ? "rules" : "table");
}

/** These fields, then the options and the code. */
export function writeAddress(
  fields: Record<string, string | undefined>,
  state: PlaygroundState,
): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(fields))
    if (value !== undefined) query.set(name, value);
  // Without this, the official playground looks for a `React` in scope.
  query.set("jsx", "4");
  for (const name of OPTION_NAMES) {
    const value = state.options?.[name];
    if (value !== undefined) query.set(name, String(value));
  }
  return `?${query}#code/${lz.compressToEncodedURIComponent(state.source)}`;
}

/** The query and fragment. `v` comes first, so a link that is cut anywhere after it still shows that it is ours. */
export function linkSuffix(state: PlaygroundState): string {
  const { source, version, panel, subject, vary } = state;
  const v = `${LINK_VERSION}-${checksum(source)}`;
  return writeAddress({ v, ts: version, panel, type: subject, vary: vary?.join(",") }, state);
}

/** Without the base path, which `Link` adds. */
export function playgroundPath(state: PlaygroundState): string {
  return `/playground/${linkSuffix(state)}`;
}

export function embedPath(state: PlaygroundState): string {
  return `/embed/${linkSuffix(state)}`;
}
