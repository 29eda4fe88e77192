// Why a check can fail, as data, and the sentence for each. Code stands between backticks.
import type ts from "typescript";
import { SOURCE_LIMIT_LABEL } from "../../compiler/snippet";
import { lineAt } from "../../compiler/syntax";
import { code } from "../../props/messages";
import { causePath, pitfallPath, type Problem } from "../../props/model";
import { FEEDBACK_REASONS } from "./feedback/reasons";
import type { Outcome } from "./types";

const PROVE_IT = "Narrow the value with a check instead.";

/** The compiler's wording of these is about its own workings. `$1` is the first thing that it quotes. */
const PLAINER: Record<number, string> = {
  1005: "there is a syntax error here. TypeScript expected `$1`.",
  2304: "nothing is named `$1` here. Check its spelling, or declare or import it.",
  2578: "this `@ts-expect-error` is unused, because the line below it compiles.",
  2693: "`$1` is a type. Types do not exist at run time, so it cannot be used as a value.",
  7006: "the parameter `$1` needs a type.",
  7031: "`$1` has no type, because the parameter that it is destructured from has none.",
};
const MAX_QUOTED_LENGTH = 80;

/** Our sentence where we have one, and otherwise the compiler's first line, with its code marked. */
function describeProblem({ explanation, code: number, message }: Problem): string {
  const [headline = ""] = message.replaceAll("`", "'").split("\n");
  const shorten = (text: string): string =>
    text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return (
    explanation ??
    PLAINER[number]?.replace("$1", () => /'(.+?)'/.exec(headline)?.[1] ?? "") ??
    headline.replace(/(?<!\w)'(.+?)'(?!\w)/g, (_, quoted: string) => code(shorten(quoted)))
  );
}

type Named = { name: string };

/** One row for each kind of failure. A row that starts in lower case follows "Line 3: ". */
const REASONS = {
  "too-large": () => `An answer can be at most ${SOURCE_LIMIT_LABEL}.`,
  "missing-export": ({ name }: Named) =>
    `Nothing named ${code(name)} is exported. Keep that name, with \`export\` in front of it.`,
  "own-error": ({ problem, isTrial }: { problem: Problem; isTrial: boolean }) =>
    describeProblem(problem) +
    (isTrial ? " If you expect this line to fail, put `// @ts-expect-error` above it." : ""),
  "given-changed": ({ name }: Named) =>
    `${code(name)} is part of the given code, and other code relies on it. Change it back to this:`,
  "library-import": ({ name }: Named) =>
    `this exercise asks you to write the type yourself, so do not import ${code(name)}.`,
  "no-overloads": ({ name }: Named) =>
    `${code(name)} needs one overload signature for each way to call it.`,
  "unused-overloads": () =>
    "One signature accepts every valid call, so the others are never used. Write one signature for each way to call it.",

  "suppressed-error": ({ name }: Named) =>
    `${code(name)} hides errors without fixing them. Remove it.`,
  "option-comment": () =>
    "this comment changes the compiler options, which are set by the exercise. Remove it.",
  augmentation: ({ name }: Named) =>
    `${code(name)} changes types for every file. Put the rule in your own type.`,
  "local-import": () => "an answer is a single file, so it cannot import another file.",
  "any-in-export": () => "`any` turns off type checking. Replace it with the type that you mean.",
  any: () => `\`any\` turns off type checking. ${PROVE_IT}`,
  "any-value": ({ name }: Partial<Named>) =>
    `${name ? code(name) : "a value here"} has the type \`any\`, which turns off type checking. ${PROVE_IT}`,
  "type-assertion": () => `TypeScript does not check that a type assertion is true. ${PROVE_IT}`,
  "non-null-assertion": () =>
    `\`!\` tells TypeScript that a value is present, and nothing checks it. ${PROVE_IT}`,
  "unsound-overload": () =>
    `this overload promises more than its implementation returns or accepts, so it works like a type assertion. ${PROVE_IT}`,
  "no-body": () =>
    `TypeScript trusts a declaration without a body, so it works like a type assertion. ${PROVE_IT}`,
  "unchecked-predicate": () =>
    `this type guard never looks at its argument, so it works like a type assertion. ${PROVE_IT}`,

  "not-checked": ({ until }: { until: keyof typeof NOT_CHECKED }) =>
    `Not checked: ${NOT_CHECKED[until]}`,
  "setup-error": () => "The declarations that this case needs do not compile with your type.",
  "rejected-call": () => "The task allows this, but it does not compile with your type.",
  "accepted-call": () => "The task does not allow this, but it compiles with your type.",
  "other-error": () => "This call has an error, but not the type error that the rule should cause.",
  "rejects-everything": () =>
    "Your type rejects this call, but it rejects every valid call too. First make a valid call compile.",
  ...FEEDBACK_REASONS,

  "code-changed": () =>
    "Leave the code as it is, and replace each `// ?` with `// compiles` or `// error`.",
  "no-prediction": () => "No prediction yet.",
  "wrong-prediction": ({ problem }: { problem?: Problem }) =>
    `The compiler ${problem ? "rejects" : "accepts"} this line. ${problem?.explanation ?? ""}`.trim(),
};

const NOT_CHECKED = {
  parses: "your file has a syntax error.",
  exported: "the type or function that the cases use is not exported.",
  usable: "the cases cannot use your export as it is declared.",
  compiles: "your code is run once the checks above pass.",
};

type Reasons = typeof REASONS;
export type Failure = {
  [Kind in keyof Reasons]: { kind: Kind } & (Parameters<Reasons[Kind]> extends [infer Detail]
    ? Detail
    : unknown);
}[keyof Reasons];

/** A failure that is about one place in the learner's file. */
export type Located = Failure & { offset: number };

/** These say only that a case failed. `check:mutants` limits how often they are all that we can say. */
export const VAGUE_KINDS: readonly Failure["kind"][] = [
  "not-checked",
  "setup-error",
  "rejected-call",
  "accepted-call",
  "other-error",
  "rejects-everything",
];

function pageAbout(failure: Failure): string | undefined {
  if (failure.kind === "required-never") return causePath("required-never");
  if (failure.kind === "untyped-parameter") return causePath("implicit-any-handler");
  if (failure.kind !== "not-mentioned" || !failure.member) return undefined;
  return pitfallPath(failure.route ? "spread-gets-through" : "union-accepts-both");
}

type Failed = Extract<Outcome, { passed: false }>;

export function fail(failure: Failure, shown?: Pick<Failed, "code" | "message">): Failed {
  // TypeScript cannot tell that the row and the failure have the same kind.
  const describe = REASONS[failure.kind] as (failure: Failure) => string;
  return {
    passed: false,
    kind: failure.kind,
    reason: describe(failure),
    learn: pageAbout(failure),
    ...shown,
  };
}

/** Reports only the first, so that there is one thing to fix at a time. */
export function failAtFirst(file: ts.SourceFile, [first]: Located[]): Outcome {
  if (!first) return { passed: true };
  const line = lineAt(file, first.offset);
  const text = file.text.slice(
    file.getLineStarts()[line - 1],
    file.getLineEndOfPosition(first.offset),
  );
  const failed = fail(first, { code: text.trim() });
  return { ...failed, line, reason: `Line ${line}: ${failed.reason}` };
}
