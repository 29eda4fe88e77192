import { pitfallPath } from "./pages";
import type { Clause, Condition, Notation, Rule } from "./rules";
import type { TableMessage } from "./table";

interface FindingRow {
  title: string;
  /** One sentence for help and reports. Code stands between backticks. */
  description: string;
  /** The worst is 1. */
  rank: number;
  /** The name of a file in `content/pitfalls/`. */
  page: string;
  /** For the variants that have a page of their own. */
  variantPages?: Record<string, string>;
  /** `--fail-on all` includes it. That set never grows, so an upgrade turns no team's CI red. */
  failsOnAll?: true;
}

const ROWS = {
  unsatisfiable: {
    title: "A prop that cannot be passed",
    description: "A required prop has the type `never`, as in `b: never` without its `?`.",
    rank: 1,
    page: "required-never",
    failsOnAll: true,
  },
  flattened: {
    title: "A rule was lost",
    description: "`Omit`, `Pick`, `Partial` or another mapped type lost a rule of a union.",
    rank: 2,
    page: "omit-flattens-union",
    variantPages: {
      partial: "partial-loses-rule",
      wrapper: "styled-loses-union",
      dropped: "omit-drops-props",
    },
    failsOnAll: true,
  },
  "forbids-nothing": {
    title: "A wrong combination compiles",
    description: "A combination of props that no member of the union describes still compiles.",
    rank: 3,
    page: "union-forbids-nothing",
    variantPages: {
      "plain-union": "union-accepts-both",
      "empty-member": "empty-object-member",
      "omitted-discriminant": "omitted-tag",
      hyphenated: "hyphenated-attributes",
    },
    failsOnAll: true,
  },
  "empty-content": {
    title: "Empty content counts as a label",
    description: "Content that may be `null` or `false` is accepted in place of a label.",
    rank: 4,
    page: "empty-children",
    failsOnAll: true,
  },
  "documented-only": {
    title: "A rule is only in a comment",
    description: "A prop's comment states a rule that the type does not enforce.",
    rank: 5,
    page: "rule-in-a-comment",
    failsOnAll: true,
  },
  leak: {
    title: "A rule is not checked in a spread",
    description:
      "A wrong combination is rejected when it is written directly, but not in a spread or a variable.",
    rank: 6,
    page: "spread-gets-through",
    variantPages: { overloads: "overloads-leak" },
    failsOnAll: true,
  },
  "ignored-prop": {
    title: "A rule is only in the body",
    description:
      "The component ignores a prop, warns or throws in some combination, but that combination compiles.",
    rank: 7,
    page: "prop-is-ignored",
  },
} satisfies Record<string, FindingRow>;

/** These ids are in reports and baselines, so none is ever renamed. */
export type FindingKind = keyof typeof ROWS;

/** The one table of the kinds of finding. */
export const FINDINGS: Record<FindingKind, FindingRow> = ROWS;

/** The worst first. */
export const FINDING_KINDS = (Object.keys(ROWS) as FindingKind[]).sort(
  (a, b) => FINDINGS[a].rank - FINDINGS[b].rank,
);

/** The site path of the page about a finding. */
export function findingPath(kind: FindingKind, variant = ""): string {
  const { page, variantPages } = FINDINGS[kind];
  return pitfallPath(variantPages?.[variant] ?? page);
}

/** Props that a call or a member has, or lacks. Each is source text: `href`, `kind="link"`. */
export interface Presence {
  has: boolean;
  props: string[];
}

/** A member of a union, and the props of other members that it neither takes nor forbids. */
export interface Unguarded {
  member: Presence;
  props: string[];
}

/** `prop` is accepted in a call that has, or lacks, the props in `call`. */
interface Excess {
  prop: string;
  call: Presence;
  unguarded: Unguarded[];
}

/** A line of the reader's code that proves a finding. */
export interface Evidence {
  /** From the working folder. Missing for text that is in no file, such as the playground's. */
  file?: string;
  line: number;
  text: string;
}

/** A line of the reader's code. */
export type Place = Omit<Evidence, "text">;

/** When a prop is ignored: where all these conditions hold, or wherever that one does not. */
export type IgnoredWhen = { all: Condition[] } | { unless: Condition };

const LESSON_TITLES = {
  "boolean-flags": "Boolean flags",
  discriminant: "Discriminated unions",
  "never-padding": "Never padding",
  "dependent-props": "Dependent props",
  "counting-rules": "Counting rules",
};

/** The slug of a lesson that teaches one kind of rule. */
export type RuleLesson = keyof typeof LESSON_TITLES;

export const lessonOn = (slug: RuleLesson): NonNullable<Finding["lesson"]> => ({
  title: LESSON_TITLES[slug],
  path: `/learn/${slug}/`,
});

/** All that a finding's sentence is made from. */
export type FindingDetail =
  | {
      kind: "unsatisfiable";
      variant: "written-never" | "conflicting-declarations";
      props: string[];
      isEveryMember: boolean;
    }
  | {
      kind: "flattened";
      variant: "utility" | "partial" | "wrapper" | "dropped";
      /** Missing for a mapped type of the author's own. */
      utility?: string;
      isInWrapper: boolean;
      /** Props that can no longer be passed. */
      lost: string[];
      /** What now compiles: props that exclude each other, or a call that breaks a clause. */
      accepted?: { together: string[] } | { broken: Clause; notation: Notation };
    }
  | ({ kind: "forbids-nothing" } & (
      | ({
          variant:
            "all-optional" | "plain-union" | "empty-member" | "omitted-discriminant" | "hyphenated";
        } & Excess)
      | { variant: "repeated"; props: [string, string] }
      | { variant: "swallowed"; prop: string; conflicting: string; props: string[] }
    ))
  | { kind: "empty-content"; prop: string; type: string; empty: string; labels: string[] }
  | { kind: "documented-only"; prop: string; comment: string; clause: Clause; notation: Notation }
  | {
      kind: "ignored-prop";
      effect: "ignored" | "warns" | "throws";
      props: string[];
      /** The complaint is that `props` are left out, rather than that they are passed. */
      isMissing: boolean;
      when: IgnoredWhen;
      /** Where `props` are read, or else the warning or the `throw`. */
      places: Place[];
      /** The check that decides it. `text` is empty if it is too long to quote. */
      check?: Place & { text: string; isAround: boolean };
      clause: Clause;
      notation: Notation;
    }
  | ({ kind: "leak"; variant: "union" | "discriminated" | "overloads" } & Excess);

export interface DocumentedProp {
  name: string;
  type: string;
  isRequired: boolean;
  isFlag: boolean;
}

export interface Finding {
  kind: FindingKind;
  detail: FindingDetail;
  /** Made from `detail`. It names the props and the fix. */
  message: string;
  /** With `kind`, these identify the finding in a baseline. */
  props: string[];
  /** Of the prop or type at fault if that is in the subject's file, and otherwise of the subject. From 1. */
  line: number;
  /** In a project: where the prop or type at fault is declared. */
  origin?: { file: string; line: number };
  /** The installed package that declares it, so the reader cannot edit it. */
  package?: string;
  /** Where the project already makes the wrong call, tests and stories apart. */
  calls?: Place[];
  /** The `exactly-one-ignore` comment. Such a finding is given only to those who ask for it. */
  silencedBy?: Place;
  /** The example call: statements that can be added to the file, confirmed by the compiler. */
  witness?: string;
  /** The example is a right call that is rejected, rather than a wrong one that compiles. */
  isWitnessRejected?: true;
  /** A site path. */
  learn?: string;
  /** The type or component that it is about. */
  subject?: string;
  /** Common and often harmless, so it ranks last. */
  isNote?: true;
  /** For "documented-only": the comment, and what the builder needs to enforce it. */
  documented?: { comment: string; clause: Clause; props: DocumentedProp[] };
  /** For "ignored-prop": the rule that the type should enforce. */
  clause?: Clause;
  /** The checks and the reads in the body that prove it. Every "ignored-prop" has them. */
  evidence?: Evidence[];
  /** The lesson on this kind of rule, with its site path. */
  lesson?: { title: string; path: string };
}

/** `// exactly-one-ignore KIND: reason` */
export interface IgnoreComment {
  line: number;
  kinds: string[];
  hasReason: boolean;
}

/** Props that seem to have a rule, which cannot be confirmed without these unresolved types. */
export interface Unconfirmed {
  props: string[];
  types: string[];
}

export interface Analysis {
  name: string;
  rules: Rule[];
  findings: Finding[];
  silenced?: Finding[];
  unconfirmed: Unconfirmed[];
}

export type RulesResult =
  | ({
      status: "rules";
      /** The subject's types whose imports could not be resolved. */
      unresolved: string[];
      /** The props for its truth table to vary at first, where the others would bury them. */
      tableProps?: string[];
    } & Analysis)
  | TableMessage;

type Ranked = Pick<Finding, "kind" | "isNote">;

/** Sorts the worst first, and notes last. */
export const byRank = (a: Ranked, b: Ranked): number =>
  Number(!!a.isNote) - Number(!!b.isNote) || FINDINGS[a.kind].rank - FINDINGS[b.kind].rank;

export function rulesJson({ name, rules, findings, unconfirmed }: Analysis): Analysis {
  return { name, rules, findings, unconfirmed };
}
