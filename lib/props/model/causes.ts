/** Why an error arose. Pages and reports refer to these ids, so none is ever renamed. */
export const CAUSES = [
  // The call breaks a rule, and is the place to mend it.
  "rival-props",
  "missing-prop",
  "forbidden-prop",
  "tag-decides-type",
  "null-tag",
  "nested-tag",
  "polymorphic-prop",
  // The values may be right, but their types no longer prove it.
  "maybe-undefined",
  "open-tag",
  "widened-tag",
  "parted-by-destructuring",
  "parted-by-spread",
  "flattened-source",
  "optional-source",
  "forwarded-union",
  "union-to-overloads",
  // A component's body reads a prop too early.
  "unnarrowed-read",
  "default-on-tag",
  // A declaration, or a limit of inference, is at fault.
  "flattened-target",
  "required-never",
  "last-overload",
  "too-many-tags",
  "interface-extends-union",
  "implicit-any-handler",
  "explicit-type-argument",
] as const;

export type Cause = (typeof CAUSES)[number];
