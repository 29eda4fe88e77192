// Every call on which a slip could show. Too many to grade with, so only survivors meet them.
import { code } from "../../../props/messages";
import type { Clause } from "../../../props/model";
import {
  propGroups,
  ABSENT,
  baseCall,
  isRuled,
  propsOf,
  toCall,
  type Call,
  type Point,
  type Sample,
} from "../../../props/probe";
import { combinations, countCombinations, groupBy } from "../../../support/lists";
import type { Prop, Subject } from "../subject";
import { valuesOfKey } from "./member-probes";
import { withValue, without } from "./probe";
import { breachTitle, brokenBy, domainsOf, leastCalls, type Ruled } from "./rule-probes";
import { spelledOut, valuesOf, written, wrongValues } from "./values";

const MAX_MIXES = 1024;

export interface Mix {
  call: Call;
  broken: Clause[];
  /** What the task has against it, as the title of a case. Empty if nothing. */
  fault: string;
  /** The prop that has a value of the wrong type. */
  mistyped?: string;
}

const wrongTitle = (name: string): string => `${code(name)} of the wrong type`;

/** The mix with `prop` left out, and with each value that is not of its type. */
function spoilt(mix: Mix, prop: Prop, { reading }: Subject, triesValues: boolean): Mix[] {
  const { name, types, isRequired } = prop;
  const fault = isRequired ? `Without ${code(name)}` : mix.fault;
  const wrong = triesValues ? types.flatMap((type) => wrongValues(type, reading)) : [];
  return [
    { ...mix, fault, call: without(mix.call, name) },
    { ...mix, fault, call: withValue(mix.call, name, written("undefined", reading)) },
    ...groupBy(wrong, ({ label }) => label).map(([sample]) => ({
      ...mix,
      call: withValue(mix.call, name, sample),
      fault: wrongTitle(name),
      mistyped: name,
    })),
  ];
}

function varied(mix: Mix, prop: Prop | undefined, subject: Subject, triesValues: boolean): Mix[] {
  if (!prop) return [mix];
  const { reading } = subject;
  const values = prop.types.flatMap((type) => [
    ...valuesOf(type, reading),
    ...spelledOut(type, reading),
  ]);
  return [
    ...values.map((sample) => ({ ...mix, call: withValue(mix.call, prop.name, sample) })),
    ...spoilt(mix, prop, subject, triesValues),
  ];
}

function mixesAt(
  subject: Subject,
  ruled: Ruled,
  [point, setting]: [Point, Call],
  prop: Prop | undefined,
  triesValues: boolean,
): Mix[] {
  const { keys } = ruled.group;
  const broken = brokenBy(point, ruled);
  const mix = {
    call: [...setting, ...toCall(point, keys)],
    broken,
    fault: breachTitle(broken, subject),
  };
  const at = keys.findIndex(({ names }) => !!prop && names.includes(prop.name));
  const key = keys[at];
  if (!prop || !key) return varied(mix, prop, subject, triesValues);

  const rest = { ...mix, call: without(mix.call, key.name) };
  const passing = (sample: Sample): Mix => ({
    ...mix,
    call: withValue(rest.call, prop.name, sample),
  });
  // A prop that is tried through another one is passed in its place.
  const values =
    prop.name === key.name
      ? valuesOfKey(key, subject.reading)
      : prop.types
          .flatMap((type) => valuesOf(type, subject.reading))
          .map((sample) => ({ sample, state: 1 }));
  const isFirst = point[at] === (domainsOf(ruled.group)[at]?.[0] ?? ABSENT);
  return [
    mix,
    ...values
      .filter(({ state }) => (state ?? 1) === point[at])
      .map(({ sample }) => passing(sample)),
    ...(isFirst ? spoilt(rest, prop, subject, triesValues) : []),
  ];
}

/**
 * Each mix of the prop's rule, or of each rule in turn, beside each member of the other rules.
 * Nothing if there are too many to try.
 */
export function mixesAround(
  subject: Subject,
  prop: Prop | undefined,
  triesValues: boolean,
): Mix[] | undefined {
  const { reading, ruled } = subject;
  // A prop on which members differ multiplies them, even if no rule is about it.
  const groups = propGroups(reading).filter(
    (group) => isRuled(group) || (group.keys.length === 1 && group.unresolved.length === 0),
  );
  const shared = baseCall(reading, groups.flatMap(propsOf));
  if (ruled.length === 0) {
    return varied({ call: shared, broken: [], fault: "" }, prop, subject, triesValues);
  }
  const spaces = ruled
    .filter(({ group }) => !prop?.isRuled || propsOf(group).includes(prop.name))
    .map((own) => ({
      own,
      domains: domainsOf(own.group),
      others: groups.filter((group) => group !== own.group).map(leastCalls),
    }));
  if (
    spaces.some(({ domains, others }) => countCombinations([...domains, ...others]) > MAX_MIXES)
  ) {
    return undefined;
  }
  return spaces.flatMap(({ own, domains, others }) =>
    combinations(others).flatMap((calls) =>
      combinations(domains).flatMap((point) =>
        mixesAt(subject, own, [point, [...shared, ...calls.flat()]], prop, triesValues),
      ),
    ),
  );
}
