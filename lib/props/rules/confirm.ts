import { describeInclusiveOr, wordRule } from "../messages";
import { propsIn, satisfies, type Clause, type Rule } from "../model";
import {
  ABSENT,
  baseCall,
  casesOf,
  describeArgument,
  describePoint,
  isAdmitted,
  isDiscriminant,
  judge,
  leastOf,
  misfits,
  propsOf,
  toCall,
  toPassed,
  type Call,
  type Case,
  type Group,
  type Key,
  type Point,
  type Value,
} from "../probe";
import type { Reading, Task } from "../read";
import { isComplete, outcomesToShow, pointsToTry, type Tried } from "./points";
import { proposeClauses } from "./propose/clauses";

/** Past this many members, each attribute that is written out costs a long search among them. */
const MANY_MEMBERS = 32;

export function* judgeBothWays(
  reading: Reading,
  base: Call,
  calls: Call<Value>[],
): Task<(Omit<Tried, "point"> | undefined)[]> {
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
  // Which values fit an unresolved type is unknown, so no row that turns on that is shown.
  const uncertain = proposed.filter(
    (clause) =>
      clause.kind === "typed" &&
      keys.some((key) => key.name === clause.prop && key.unresolved.length > 0),
  );
  const certain = outcomes.filter(
    ({ point }) => !uncertain.some((clause) => breaks(point, clause)),
  );
  const clauses = propose(accepted).filter(
    (clause) =>
      refused.some(({ point }) => breaks(point, clause)) &&
      !accepted.some((point) => breaks(point, clause)),
  );
  if (clauses.length === 0) return undefined;
  const { notation } = reading.receiver;
  const named = clauses.flatMap(propsIn);
  const inlineOnly = clauses.filter((clause) =>
    refused.some(({ point, variable }) => variable && breaks(point, clause)),
  );
  const hint = hintFor(clauses, keys);
  return {
    ...wordRule({ clauses, inlineOnly }, notation, reading.assumed),
    props: propsOf(group).filter((name) => named.includes(name)),
    holds: inlineOnly.length > 0 ? "inline" : "always",
    inlineOnly,
    ...(hint && { hint }),
    clauses,
    table: {
      base: base.map((each) => describeArgument(each, notation)),
      rows: outcomesToShow(certain, keys, meant, clauses).map(({ point, ...verdict }) => ({
        passed: describePoint(point, keys, notation),
        ...verdict,
      })),
      isComplete: isComplete(keys, meant) && uncertain.length === 0,
    },
  };
}

/**
 * The cases, widened to admit points that compiled against the author's intent. A union takes a
 * prop that its member does not mention, if no discriminant rules out the member that does.
 */
function widen(cases: Case[], accepted: Point[], keys: Key[]): Case[] {
  const added = new Map<string, Case>();
  const undescribed = accepted.filter((point) => !isAdmitted(point, cases));
  for (const point of undescribed) {
    const hosts = cases.filter((each) =>
      misfits(point, each).every((key) => !keys[key]?.slots[each.member]),
    );
    if (hosts.length === 0) {
      added.set(String(point), { member: -1, admits: point.map((state) => [state]) });
    }
    for (const host of hosts) {
      const extra = misfits(point, host);
      const pinned = host.admits.map((states, at) => {
        const key = keys[at];
        return key && isDiscriminant(key) && key.slots[host.member]
          ? [point[at] ?? ABSENT]
          : states;
      });
      const id = JSON.stringify([host.member, pinned]);
      const admits = (added.get(id)?.admits ?? pinned).map((states, at) =>
        extra.includes(at) ? [...new Set([...states, point[at] ?? ABSENT])] : states,
      );
      added.set(id, { member: host.member, admits });
    }
  }
  const all = [...cases, ...added.values()];
  const covers = (a: Case, b: Case): boolean =>
    b.admits.every((states, key) => states.every((state) => a.admits[key]?.includes(state)));
  return all.filter(
    (each, at) =>
      !all.some((other, index) => covers(other, each) && (index < at || !covers(each, other))),
  );
}

/** A plain union is often written to mean "exactly one", so its rule says what that would take. */
function hintFor(clauses: Clause[], keys: Key[]): string | undefined {
  const [clause, ...others] = clauses;
  const isPlain = keys.every(({ slots }) =>
    slots.every((slot) => !slot || slot.need === "required"),
  );
  if (clause?.kind !== "at-least-one" || clause.when || others.length > 0 || !isPlain)
    return undefined;
  return describeInclusiveOr(clause.choices.length);
}
