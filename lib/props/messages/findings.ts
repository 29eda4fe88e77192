import type { FindingKind } from "../model";

export const FINDING_TITLES: Record<FindingKind, string> = {
  unsatisfiable: "A prop that cannot be passed",
  flattened: "A rule was lost",
  "forbids-nothing": "A wrong mix compiles",
  "empty-content": "Empty content counts",
  "documented-only": "A rule only in a comment",
  leak: "A variable gets past the rule",
};
