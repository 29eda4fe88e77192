import { groupBy } from "../../support/lists";
import { plural } from "../../support/text/plural";
import type { Blocker, Finding, FindingDetail, Fix } from "../model";
import { describeClause } from "./rules";
import { allOf, code, fewOf, forbidding } from "./words";

const list = (names: string[]): string => allOf(fewOf(names.map(code)));

/** What the edit for a finding does. */
export function describeFix(detail: FindingDetail): string {
  switch (detail.kind) {
    case "documented-only":
    case "ignored-prop":
      return `Makes the type enforce the rule: ${describeClause(detail.clause, detail)}.`;
    case "unsatisfiable":
      return detail.variant === "written-never"
        ? `Adds the missing question mark: ${list(detail.props.map(forbidding))}.`
        : `Omits ${list(detail.props)} from the base type, so that only your own declaration is left.`;
    case "flattened":
      return detail.variant === "partial"
        ? "Applies `Partial` only to the shared props, and keeps the union as it is."
        : `Applies ${code(detail.utility ?? "Omit")} to each member of the union separately.`;
    case "empty-content":
      return `Removes the empty values from the type of ${code(detail.prop)}.`;
    case "forbids-nothing":
    case "leak":
      return detail.variant === "swallowed"
        ? `Makes the other member of the union reject ${code(detail.conflicting)}.`
        : "Adds `?: never` for each prop that a member of the union does not take.";
  }
}

function describeBlocker(blocker: Blocker): string {
  switch (blocker.kind) {
    case "no-edit":
      return "There is no automatic edit for a type that is written this way.";
    case "too-many":
      return "The rule involves too many props to write as one union.";
    case "too-large":
      return `The automatic edit would make the props of ${code(blocker.component)} a union of ${blocker.members} members, with about ${blocker.props} props each. A type of that size can make the compiler very slow, so split the component first, or leave this rule unenforced.`;
    case "stalled":
      return `The automatic edit could not be checked: ${blocker.reason}.`;
    case "contradiction":
      return "Together, the rules on these props would leave a prop that can never be passed.";
    case "not-fixed":
      return "The automatic edit was compiled, and it did not fix the problem.";
    case "loses-code":
      return "The automatic edit would lose a prop or a comment.";
    case "not-editable":
      return `The type is declared in ${code(blocker.file)}, and only the project's own TypeScript source files are edited.`;
    case "open-type":
      return `${code(blocker.prop)} can be any string or number, and a type cannot leave out single values of those. Give it a union of literal types first.`;
    case "rejects-valid":
      return `The automatic edit would also reject this valid call: ${code(blocker.call)}.`;
    case "breaks-code": {
      const place = `line ${blocker.line}${blocker.file && ` of ${code(blocker.file)}`}`;
      return `With the stricter type, ${place} would no longer compile, so that code has to change too. ${blocker.error.replace(/\.?$/, ".")}`;
    }
  }
}

const MAX_EXPLANATION = 200;

/** The compiler's own text for a call spells out every prop's type, and says nothing of the rule. */
export function describeBrokenCall(explanation: string | undefined): string {
  return explanation !== undefined && explanation.length <= MAX_EXPLANATION
    ? explanation
    : "These props would be rejected, because their types allow a combination that the new type does not.";
}

/** Why there is no edit, and then the finding, which says what to change. */
export const describeManualFix = (blocker: Blocker, { message }: Finding): string =>
  `${describeBlocker(blocker)}\n${message}`;

/** The first line of a file of type tests. It is how a later run knows that it may replace one. */
export const TYPE_TESTS_MARK = "// Type tests written by `exactly-one fix --test`.";

const STATUS_TEXTS = { ready: "ready", "breaks-callers": "breaks callers", manual: "fix by hand" };

/** Findings that share an edit share its callers, which are listed after the last of them. */
function formatFix(
  { status, kind, props, message, brokenCallers }: Fix,
  at: number,
  all: Fix[],
): string {
  const callers = at === all.length - 1 ? brokenCallers : [];
  const lines = [
    ...message.split("\n"),
    ...callers.map((each) => `${each.file}:${each.line}  ${each.message}`),
  ];
  return `  ${kind} (${props.join(", ")}): ${STATUS_TEXTS[status]}${lines.map((line) => `\n    ${line}`).join("")}`;
}

/** For a terminal. `diffs` has one for each file that `--write` changes. */
export function formatFixes(
  fixes: Fix[],
  diffs: string[],
  { isWritten, allowBreaking }: { isWritten: boolean; allowBreaking: boolean },
): string {
  if (fixes.length === 0) return "There is nothing to fix.";
  const count = (wanted: Fix["status"]): number =>
    fixes.filter(({ status }) => status === wanted).length;
  const components = groupBy(fixes, ({ file, component }) => `${file} ${component}`).map((own) => {
    // Indented, so that `git apply` passes over what `--write` would not apply.
    const held = own.filter(({ status }) => status === "breaks-callers" && !allowBreaking);
    const previews = [...new Set(held.map(({ diff }) => diff.trimEnd().replace(/^/gm, "    | ")))];
    return [
      `${own[0].component}  ${own[0].file}`,
      ...groupBy(own, ({ status, diff, brokenCallers }) =>
        JSON.stringify([status, diff, brokenCallers]),
      ).flatMap((same) => same.map(formatFix)),
      ...previews,
    ].join("\n");
  });
  const [breaking, manual] = [count("breaks-callers"), count("manual")];
  const applied = plural(count("ready") + (allowBreaking ? breaking : 0), "finding");
  const where = `${applied} in ${plural(diffs.length, "file")}`;
  const summary = [
    diffs.length === 0
      ? "No file was changed."
      : isWritten
        ? `Fixed ${where}.`
        : `No file was changed. Add --write to fix ${where}.`,
    breaking > 0 &&
      (allowBreaking
        ? "The callers listed above have to be changed too."
        : `Fixing ${plural(breaking, "finding")} would break callers. Change those callers first, or add --allow-breaking.`),
    manual > 0 && `${plural(manual, "finding")} must be fixed by hand.`,
  ];
  return [...components, diffs.join("").replace(/\n$/, ""), summary.filter(Boolean).join("\n")]
    .filter(Boolean)
    .join("\n\n");
}
