import { readFileSync } from "node:fs";
import path from "node:path";
import { parseExample, type Example } from "../../course/content/example";
import { PATTERN_SLUGS, type PatternSlug } from "../../course/content/routes";
import { projectRoot } from "../../support/files/project-root";
import { PATTERN_TITLES } from "../../course/patterns/titles";
import { linkSuffix } from "../../learner/share/playground-link";

/** A preset is a link, so it leaves the reader's draft alone and has its place in the history. */
export interface Preset {
  title: string;
  suffix: string;
}

export function readPlaygroundFile(name: PatternSlug | "start" | "own-component"): Example {
  const file = path.join(projectRoot(), "content/playground", `${name}.tsx`);
  return parseExample(readFileSync(file, "utf8").trimEnd());
}

/** A loose component, and the invitation to paste one's own over it. */
export const readOwnComponentPreset = (): Preset => ({
  title: "Paste your own component",
  suffix: linkSuffix(readPlaygroundFile("own-component").snippet),
});

export function readPresets(): Preset[] {
  const patterns = PATTERN_SLUGS.map((slug) => ({
    title: PATTERN_TITLES[slug],
    suffix: linkSuffix(readPlaygroundFile(slug).snippet),
  }));
  return [readOwnComponentPreset(), ...patterns];
}
