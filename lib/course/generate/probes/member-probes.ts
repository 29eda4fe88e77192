// The rule's probes pass one value for each state of a prop. These pass the rest, member by member.
import { code } from "../../../props/messages";
import {
  ABSENT,
  casesOf,
  isAdmitted,
  leastOf,
  toCall,
  withState,
  type Case,
  type Key,
  type Sample,
} from "../../../props/probe";
import { fits, type Reading } from "../../../props/read";
import { groupBy } from "../../../support/lists";
import type { Original } from "../original";
import { distinctTypes } from "../type-words";
import { withValue, without, type Probe } from "./probe";
import {
  violationTitle,
  brokenBy,
  memberTitle,
  pointsOf,
  settingsFor,
  type Ruled,
} from "./rule-probes";
import { spelledOut, valuesOf, written, wrongValues } from "./values";

const MAX_OFF_POINTS = 6;

interface Value {
  sample: Sample;
  /** The state that the rule's clauses take it for. `ABSENT` for a `false` that counts as left out. */
  state?: number;
  admits: boolean[];
}

export function valuesOfKey({ slots, states }: Key, reading: Reading): Value[] {
  const open = slots.map((slot) => (slot?.need === "forbidden" ? undefined : slot?.type));
  const types = distinctTypes(
    open.flatMap((type) => type ?? []),
    reading,
  );
  const samples = types.flatMap((type) => valuesOf(type, reading));
  return groupBy(samples, ({ label }) => label).map(([sample]) => {
    const admits = open.map((type) => !!type && fits(sample.of, type, reading.checker));
    const named = states.findIndex(({ literals }) => literals.includes(sample.label));
    const alike = states.findIndex((each, at) => at > 0 && String(each.admits) === String(admits));
    const isOff = types.length > 1 && /^(false|null)$/.test(sample.label);
    const state = named > 0 ? named : alike > 0 ? alike : isOff ? ABSENT : undefined;
    return { sample, state, admits };
  });
}

function probesAt(original: Original, ruled: Ruled, member: Case, key: Key): Probe[] {
  const { reading } = original;
  const { group, clauses } = ruled;
  const at = group.keys.indexOf(key);
  const least = leastOf(member);
  const slot = key.slots[member.member];
  const [setting] = settingsFor(original, group);
  const base = [...setting, ...toCall(least, group.keys)];
  const names = key.isInherited ? [key.name] : key.names;
  const hasTypes = clauses.some((each) => each.kind === "typed" && each.prop === key.name);

  return names.flatMap((name): Probe[] => {
    const about = [name];
    const own = original.props.find((prop) => prop.name === name)?.types[0];
    // Props that are tried through another one still have a type of their own.
    const values = valuesOfKey(key, reading)
      .slice(0, name === key.name ? undefined : 1)
      .flatMap((value) =>
        name === key.name || !own
          ? [value]
          : valuesOf(own, reading).map((sample) => ({ ...value, sample })),
      );
    const wrong = {
      title: `${code(name)} of the wrong type`,
      expectation: "reject",
      about,
    } as const;
    const passed = values.flatMap(({ sample, state, admits }): Probe[] => {
      const call = withValue(base, name, sample);
      const point = withState(least, at, state ?? ABSENT);
      if (admits[member.member]) {
        const valid = {
          title: memberTitle(least, group, original),
          expectation: "compile",
          about,
        } as const;
        const spelled = spelledOut(sample.of, reading).map((each) => withValue(base, name, each));
        return [call, ...spelled].map((each) => ({ ...valid, call: each }));
      }
      if (state === undefined)
        return hasTypes && slot && slot.need !== "forbidden" ? [{ ...wrong, call }] : [];
      const broken = isAdmitted(point, casesOf(group)) ? [] : brokenBy(point, ruled);
      const title = violationTitle(broken, original);
      return title ? [{ title, expectation: "reject", about, broken, call }] : [];
    });
    if (!slot || slot.need === "forbidden" || key.isInherited) return passed;

    const type = name === key.name ? slot.type : (own ?? slot.type);
    const misfits = wrongValues(type, reading)
      .filter(({ label }) => !values.some(({ sample }) => sample.label === label))
      .slice(0, key.states.length > 2 || original.generics.parameters.length > 0 ? undefined : 2);
    const isNeeded =
      slot.need === "required" && !isAdmitted(withState(least, at, ABSENT), casesOf(group));
    const isAlways = key.slots.every((each) => each?.need === "required");
    return [
      ...passed,
      ...misfits.map((sample) => ({ ...wrong, call: withValue(base, name, sample) })),
      ...(isNeeded
        ? [
            {
              ...wrong,
              title: "`undefined` for a required prop",
              call: withValue(base, name, written("undefined", reading)),
            },
          ]
        : []),
      ...(isAlways
        ? [{ ...wrong, title: `Without ${code(name)}`, call: without(base, name) }]
        : []),
    ];
  });
}

/** Where leaving a prop out breaks a rule, so does a value that counts as leaving it out. */
function offProbes(original: Original, ruled: Ruled, key: Key): Probe[] {
  const { keys } = ruled.group;
  const at = keys.indexOf(key);
  const [setting] = settingsFor(original, ruled.group);
  const offs = valuesOfKey(key, original.reading).filter(({ state }) => state === ABSENT);
  const points = offs.length > 0 ? pointsOf(ruled).filter((point) => point[at] === ABSENT) : [];
  return points
    .map((point) => ({ point, broken: brokenBy(point, ruled) }))
    .filter(({ broken }) => broken.length > 0)
    .slice(0, MAX_OFF_POINTS)
    .flatMap(({ point, broken }) =>
      offs.map(({ sample }): Probe => {
        const call = withValue([...setting, ...toCall(point, keys)], key.name, sample);
        return {
          title: violationTitle(broken, original),
          expectation: "reject",
          about: [key.name],
          broken,
          call,
        };
      }),
    );
}

/** A variable can carry any value past a member that does not mention the prop. */
export const isAlwaysTyped = (name: string, { reading }: Original): boolean =>
  reading.members.every(({ type }) => reading.checker.getPropertyOfType(type, name));

/** Where a combination is valid with and without a prop, only a wrong value shows that a member forgot it. */
function forgottenProbes(original: Original, { group }: Ruled, key: Key): Probe[] {
  const { name, states, isInherited } = key;
  if (isInherited || !isAlwaysTyped(name, original)) return [];
  const at = group.keys.indexOf(key);
  const meant = casesOf(group);
  const [setting] = settingsFor(original, group);
  const wrong = written("Symbol()", original.reading);
  return meant
    .map(leastOf)
    .filter((least) => states.every((_, state) => isAdmitted(withState(least, at, state), meant)))
    .map((least) => ({
      title: `${code(name)} of the wrong type (in a variable)`,
      expectation: "reject",
      about: [name],
      mistyped: name,
      form: "variable",
      call: withValue([...setting, ...toCall(least, group.keys)], name, wrong),
    }));
}

export function memberProbes(original: Original, ruled: Ruled): Probe[] {
  return ruled.group.keys.flatMap((key) => [
    ...casesOf(ruled.group).flatMap((member) => probesAt(original, ruled, member, key)),
    ...offProbes(original, ruled, key),
    ...forgottenProbes(original, ruled, key),
  ]);
}
