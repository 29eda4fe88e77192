import { baseCall, describeArgument, describePoint, toCall, type Call } from "../probe/calls";
import { casesOf, leastOf, toPassed, type Point } from "../probe/cases";
import { wordRule } from "./describe-rule";
import { propsOf, type Group } from "../probe/groups";
import { hintFor } from "./hint";
import type { Task } from "../read/task";
import { judge } from "../probe/judge";
import { propsIn, satisfies } from "./meaning";
import type { Clause, Rule } from "../model/rules";
import { isComplete, pointsToTry, type Outcome } from "./points";
import { proposeClauses } from "./propose/clauses";
import type { Reading } from "../read/reading";
import { outcomesToShow } from "./shown-rows";
import { ABSENT } from "../probe/states";
import { widen } from "./widen";

/** Past this many members, each attribute that is written out costs a long search among them. */
const MANY_MEMBERS = 32;

export function* judgeBothWays(
  reading: Reading,
  base: Call,
  calls: Call[],
): Task<(Omit<Outcome, "point"> | undefined)[]> {
  const spread = reading.members.length > MANY_MEMBERS ? base.length : 0;
  const trials = calls.flatMap((own) =>
    (["inline", "variable"] as const).map((form) => ({ call: [...base, ...own], form, spread })),
  );
  const verdicts = yield* judge(reading, trials);
  return calls.map((_, at) => {
    const [inline, variable] = [verdicts[at * 2], verdicts[at * 2 + 1]];
    return inline && variable && { inline: inline.compiles, variable: variable.compiles };
  });
}

/** Proposes a group's clauses from its structure, and keeps those that real calls bear out. */
export function* confirmRule(reading: Reading, group: Group): Task<Rule | undefined> {
  const { keys } = group;
  const meant = casesOf(group);
  const propose = (accepted: Point[]): Clause[] =>
    proposeClauses({ keys, cases: widen(meant, accepted, keys), context: reading });
  const proposed = propose([]);
  if (proposed.length === 0) return undefined;

  const base = baseCall(reading, propsOf(group));
  const points = pointsToTry(keys, meant, proposed);
  const verdicts = yield* judgeBothWays(
    reading,
    base,
    points.map((point) => toCall(point, keys)),
  );
  const outcomes = points.flatMap((point, at) =>
    verdicts[at] ? [{ point, ...verdicts[at] }] : [],
  );
  const accepted = outcomes.filter(({ inline }) => inline).map(({ point }) => point);
  // If a call that should be right is refused, a refusal proves nothing.
  if (!meant.every((each) => accepted.some((point) => String(point) === String(leastOf(each)))))
    return undefined;
  const isProved = (state: number, key: number): boolean =>
    state === ABSENT || accepted.some((point) => point[key] === state);
  const refused = outcomes.filter(({ inline, point }) => !inline && point.every(isProved));

  const breaks = (point: Point, clause: Clause): boolean =>
    !satisfies(clause, toPassed(point, keys));
  const clauses = propose(accepted).filter(
    (clause) =>
      refused.some(({ point }) => breaks(point, clause)) &&
      !accepted.some((point) => breaks(point, clause)),
  );
  if (clauses.length === 0) return undefined;
  const { notation } = reading.receiver;
  const named = clauses.flatMap(propsIn);
  const leaks = refused.some(
    ({ point, variable }) => variable && clauses.some((clause) => breaks(point, clause)),
  );
  const hint = hintFor(clauses, keys);
  return {
    ...wordRule(clauses, notation, reading.assumed),
    props: propsOf(group).filter((name) => named.includes(name)),
    holds: leaks ? "inline" : "always",
    ...(hint && { hint }),
    clauses,
    table: {
      base: base.map((each) => describeArgument(each, notation)),
      rows: outcomesToShow(outcomes, keys, meant, clauses).map(({ point, ...verdict }) => ({
        passed: describePoint(point, keys, notation),
        ...verdict,
      })),
      isComplete: isComplete(keys, meant),
    },
  };
}
