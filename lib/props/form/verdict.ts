import { plural } from "../../support/text/plural";
import { FORMS, type Combination, type Verdicts } from "../model";

/** One combination: what the rules say, and what the compiler or the running check did. */
export type CheckedRow = Combination & { isAllowed: boolean } & (
    { compiles: Verdicts; thrown?: never } | { thrown: string | null; compiles?: never }
  );

export type Verdict =
  | { status: "checked"; props: string[]; rows: CheckedRow[] }
  | { status: "failed"; message: string };

export function acceptances(row: CheckedRow): boolean[] {
  const { compiles } = row;
  return compiles ? FORMS.map((form) => compiles[form]) : [row.thrown === null];
}

/** `leak`: the rules forbid it, and it gets through in some form. `blocked` is the reverse. */
export function faultOf(row: CheckedRow): "leak" | "blocked" | undefined {
  if (acceptances(row).every((isAccepted) => isAccepted === row.isAllowed)) return undefined;
  return row.isAllowed ? "blocked" : "leak";
}

export function matches(verdict: Verdict): boolean {
  return verdict.status === "checked" && !verdict.rows.some(faultOf);
}

export function describeVerdict(verdict: Verdict): string {
  if (verdict.status === "failed") return `This could not be checked. ${verdict.message}`;
  const { rows } = verdict;
  const all = plural(rows.length, "combination");
  if (matches(verdict)) return `Matches your rules in all ${all}.`;

  const leaks = rows.filter((row) => faultOf(row) === "leak");
  const inline = leaks.filter(({ compiles }) => compiles?.jsx || compiles?.literal);
  const unthrown = leaks.filter(({ compiles }) => !compiles);
  const blocked = rows.filter((row) => faultOf(row) === "blocked");
  const counted: [count: number, one: string, many: string][] = [
    [
      leaks.length - inline.length - unthrown.length,
      "is not caught in a variable",
      "are not caught in a variable",
    ],
    [unthrown.length, "is not caught by the check", "are not caught by the check"],
    [inline.length, "is not caught at all", "are not caught at all"],
    [
      blocked.length,
      "is rejected though your rules allow it",
      "are rejected though your rules allow them",
    ],
  ];
  const faults = counted.filter(([count]) => count > 0).map((each) => plural(...each));
  return `Of ${all}, ${faults.join(", and ")}.`;
}
