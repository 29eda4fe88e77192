import type { Cause } from "./causes";

export const PITFALLS_PATH = "/pitfalls/";

export const pitfallPath = (slug: string): string => `${PITFALLS_PATH}${slug}/`;

/** Slugs are the names of files in `content/pitfalls/`. */
const BY_CAUSE: Record<Cause, string> = {
  "rival-props": "not-assignable-to-undefined",
  "missing-prop": "missing-prop",
  "forbidden-prop": "prop-of-another-member",
  "tag-decides-type": "tag-decides-type",
  "null-tag": "null-tag",
  "nested-tag": "nested-tag",
  "polymorphic-prop": "as-prop",
  "maybe-undefined": "maybe-undefined",
  "open-tag": "tag-at-run-time",
  "widened-tag": "widened-tag",
  "parted-by-destructuring": "destructure-and-forward",
  "parted-by-spread": "conditional-spread",
  "flattened-source": "omit-flattens-union",
  "optional-source": "optional-source",
  "forwarded-union": "wrapper-sets-a-prop",
  "union-to-overloads": "no-overload-matches",
  "unnarrowed-read": "property-does-not-exist",
  "default-on-tag": "default-on-tag",
  "flattened-target": "omit-drops-props",
  "required-never": "required-never",
  "last-overload": "last-overload",
  "too-many-tags": "too-many-tags",
  "interface-extends-union": "interface-extends-union",
  "implicit-any-handler": "implicit-any-handler",
  "explicit-type-argument": "explicit-type-argument",
};

/** The site path of the page about an error's cause. */
export const causePath = (cause: Cause): string => pitfallPath(BY_CAUSE[cause]);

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
