// The calls that an edit must go on accepting, and those that it must reject, and the check of both.
import { unique } from "../../support/lists";
import { originsOf, type Confirmed } from "../findings";
import type { Blocker, Finding } from "../model";
import {
  anySample,
  baseCall,
  casesOf,
  completeCall,
  isAdmitted,
  judge,
  propGroups,
  propsOf,
  readGroups,
  toCall,
  type Call,
  type Group,
  type Trial,
  type Value,
} from "../probe";
import { propertiesOf, runTask, typeText, type Reading } from "../read";
import { pointsToTry } from "../rules";
import { countPassed, LEFT_OUT, type Rules, type State } from "./rule-union";
import type { Examined } from "./workspace";

export interface Expectations {
  /** Each must compile, unless it did not before. */
  kept: Trial[];
  /** Each must compile, or must not. */
  changed: (Trial & { compiles: boolean })[];
}

const MAX_CALLS = 24;

const inline = (call: Call<Value>): Trial => ({ call, form: "inline" });

function expectExample({ finding: { detail }, example }: Confirmed): Expectations["changed"] {
  // That example leaves out the prop, which is still required once it can be passed.
  if (detail.kind === "unsatisfiable" && detail.variant === "conflicting-declarations") return [];
  // A union that was merged may leak once it is whole again. That is a finding of its own.
  const forms =
    detail.kind === "flattened" ? (["inline"] as const) : (["inline", "variable"] as const);
  return forms.map((form) => ({ call: example.call, form, compiles: !example.compiles }));
}

/** For a finding about a union: every call that one of its members describes. */
export function expectUnionKept(confirmed: Confirmed, reading: Reading): Expectations {
  const { detail, props } = confirmed.finding;
  const callsOf = (group: Group, isThere: (name: string) => boolean): Call[] => {
    if (!propsOf(group).some((name) => props.includes(name))) return [];
    const cases = casesOf(group);
    return pointsToTry(group.keys, cases, [])
      .filter((point) => isAdmitted(point, cases))
      .slice(0, MAX_CALLS)
      .map((point) => toCall(point, group.keys).filter(({ name }) => isThere(name)))
      .map((call) => [...baseCall(reading, propsOf(group)), ...call]);
  };
  const calls =
    detail.kind === "flattened"
      ? originsOf(reading).flatMap(({ members, isKept, isLost }) =>
          readGroups(members, reading).flatMap((group) =>
            callsOf(group, (name) => isKept(name) || isLost(name)),
          ),
        )
      : propGroups(reading).flatMap((group) => callsOf(group, () => true));
  const labelsIn = (call: Call<Value>): string =>
    props.map((prop) => call.find(({ name }) => name === prop)?.sample.label).join();
  // There the wrong call is one that a member describes.
  const isSwallowed = detail.kind === "forbids-nothing" && detail.variant === "swallowed";
  const kept = calls.filter(
    (call) => !isSwallowed || labelsIn(call) !== labelsIn(confirmed.example.call),
  );
  return { kept: kept.map(inline), changed: expectExample(confirmed) };
}

function callFor(states: State[], { props }: Rules, reading: Reading): Call<Value> | undefined {
  const stateOf = new Map(props.map(({ name }, at) => [name, states[at] ?? LEFT_OUT]));
  const passed = [...stateOf].filter(([, state]) => state !== LEFT_OUT);
  const call = completeCall(reading, {
    pass: Object.fromEntries(passed.map(([name, { literals }]) => [name, literals?.[0]])),
    omit: [...stateOf].flatMap(([name, state]) => (state === LEFT_OUT ? [name] : [])),
  });
  // The plainest value of `false | Options` is `false`, which is another state.
  return call?.map(({ name, sample }) => {
    const { literals, parts = [] } = stateOf.get(name) ?? {};
    const [part] = !literals && sample.isLiteral ? parts : [];
    return { name, sample: part ? anySample(part, reading) : sample };
  });
}

/** For findings with clauses: combinations of their props, judged by the clauses. */
export function expectRules(rules: Rules, findings: Confirmed[], reading: Reading): Expectations {
  const sorted = rules.calls.toSorted((a, b) => countPassed(a) - countPassed(b));
  const fromBothEnds = (all: State[][]): Call<Value>[] =>
    unique([...all.slice(0, MAX_CALLS / 2), ...all.slice(-MAX_CALLS / 4)])
      .map((states) => callFor(states, rules, reading))
      .filter((call) => call !== undefined);
  const allowed = sorted.filter(rules.isAllowed);

  // A prop that is free beside the least call must also take a value that is only known at run time.
  const [least = []] = allowed;
  const dynamic = rules.props.flatMap(({ name, states, slots: [slot, other] }, at) => {
    const isFree = states.every((state) => rules.isAllowed(least.with(at, state)));
    const call = callFor(least, rules, reading);
    if (!isFree || !call || !slot || (other && other.type !== slot.type)) return [];
    const sample = { label: name, isLiteral: false, type: typeText(slot.type, reading) };
    return [[...call.filter((each) => each.name !== name), { name, sample }]];
  });
  // So must the flags and discriminants of the other rules, which a second union can get in the way of.
  const others = propGroups(reading)
    .flatMap(({ keys }) => keys)
    .filter(
      ({ name, states }) =>
        !rules.props.some((prop) => prop.name === name) &&
        states.some(({ literals }) => literals.length > 0),
    );
  for (const { name, slots } of others) {
    const types = unique(
      slots.flatMap((slot) => (slot ? [`(${typeText(slot.type, reading)})`] : [])),
    );
    const call = callFor(least, rules, reading)?.filter((each) => each.name !== name);
    if (call)
      dynamic.push([
        ...call,
        { name, sample: { label: name, isLiteral: false, type: types.join(" | ") } },
      ]);
  }
  const wrong = fromBothEnds(sorted.filter((states) => !rules.isAllowed(states)));
  return {
    kept: [...fromBothEnds(allowed), ...dynamic].map(inline),
    changed: [
      ...findings.flatMap(expectExample),
      ...wrong.map((call) => ({ call, form: "variable" as const, compiles: false })),
    ],
  };
}

/** Tells a finding from the others of its component, before and after edits. */
export const keyOf = ({ kind, props, detail }: Finding): string =>
  JSON.stringify([kind, props.toSorted(), "clause" in detail && detail.clause]);

const namesIn = ({ members, checker }: Reading): Set<string> =>
  new Set(members.flatMap(({ type }) => propertiesOf(type, checker).map(({ name }) => name)));

/** Why the edit will not do, if it will not. */
export function checkEdit(
  { kept, changed }: Expectations,
  fixed: Confirmed[],
  before: Examined,
  after: Examined | undefined,
): Blocker | undefined {
  const keys = fixed.map(({ finding }) => keyOf(finding));
  if (!after || after.findings.some(({ finding }) => keys.includes(keyOf(finding))))
    return { kind: "not-fixed" };
  const names = namesIn(after.reading);
  if ([...namesIn(before.reading)].some((name) => !names.has(name))) return { kind: "loses-code" };

  const verdicts = runTask(after.compiler, judge(after.reading, [...changed, ...kept]));
  if (changed.some(({ compiles }, at) => verdicts[at]?.compiles !== compiles))
    return { kind: "not-fixed" };
  const lost = kept.filter((_, at) => !verdicts[changed.length + at]?.compiles);
  const valid = runTask(before.compiler, judge(before.reading, lost)).find(
    (each) => each?.compiles,
  );
  if (valid) {
    const call = valid.code.replace(/^(declare .*\n)*;?|;$/g, "").replace(/\s+/g, " ");
    return { kind: "rejects-valid", call };
  }
  // If no call compiles, the wrong ones may be rejected for any reason.
  return kept.length > 0 && lost.length === kept.length ? { kind: "not-fixed" } : undefined;
}
