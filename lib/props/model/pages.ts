export const PITFALLS_PATH = "/pitfalls/";

export const pitfallPath = (slug: string): string => `${PITFALLS_PATH}${slug}/`;

/** The patterns that the course teaches and the builder writes. */
export const PATTERN_SLUGS = [
  "boolean-flags",
  "discriminant",
  "never-padding",
  "xor",
  "overloads",
  "mapped-keys",
] as const;

export type PatternSlug = (typeof PATTERN_SLUGS)[number];
