/** What each lesson leaves its reader able to do. A skill is named by its lesson's slug. */
export const SKILL_TITLES = {
  "impossible-states": "See what a plain union lets through",
  "boolean-flags": "Keep rival flags apart",
  discriminant: "Let a tag select the props",
  "never-padding": "Forbid a prop with never",
  "type-tools": "Read mapped and conditional types",
  xor: "Use and repair XOR",
  overloads: "Tell what overloads accept",
  "mapped-keys": "Build a union from keys",
  choosing: "Hold several rules at once",
  "dependent-props": "Make one prop depend on another",
  narrowing: "Narrow props before reading them",
  "counting-rules": "All or none, at most one, at least one",
  "generic-props": "Follow a type from prop to prop",
  wrapping: "Keep a rule through Omit",
  "link-or-button": "Give each member its own props",
  "passing-values": "Pass values that prove the rule",
  libraries: "Spot the helper that loses a rule",
  "runtime-checks": "Know where the compiler stops",
  migrating: "Tell which callers a change breaks",
} as const;

export type Skill = keyof typeof SKILL_TITLES;

export const isSkill = (name: string): name is Skill => Object.hasOwn(SKILL_TITLES, name);
