// Every call on which a mutant could show. Too many to grade with, so only survivors meet them.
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
import type { ListedProp, Original } from "../original";
import { valuesOfKey } from "./member-probes";
import { withValue, without } from "./probe";
import { violationTitle, brokenBy, domainsOf, leastCalls, type Ruled } from "./rule-probes";
import { spelledOut, valuesOf, written, wrongValues } from "./values";

const MAX_COMBINATIONS = 1024;

export interface Combination {
  call: Call;
  broken: Clause[];
  /** What the task has against it, as the title of a case. Empty if nothing. */
  fault: string;
  /** The prop that has a value of the wrong type. */
  mistyped?: string;
}

const wrongTitle = (name: string): string => `${code(name)} of the wrong type`;

/** The combination with `prop` left out, and with each value that is not of its type. */
function invalidVariants(
  combination: Combination,
  prop: ListedProp,
  { reading }: Original,
  triesValues: boolean,
): Combination[] {
  const { name, types, isRequired } = prop;
  const fault = isRequired ? `Without ${code(name)}` : combination.fault;
  const wrong = triesValues ? types.flatMap((type) => wrongValues(type, reading)) : [];
  return [
    { ...combination, fault, call: without(combination.call, name) },
    {
      ...combination,
      fault,
      call: withValue(combination.call, name, written("undefined", reading)),
    },
    ...groupBy(wrong, ({ label }) => label).map(([sample]) => ({
      ...combination,
      call: withValue(combination.call, name, sample),
      fault: wrongTitle(name),
      mistyped: name,
    })),
  ];
}

function varied(
  combination: Combination,
  prop: ListedProp | undefined,
  original: Original,
  triesValues: boolean,
): Combination[] {
  if (!prop) return [combination];
  const { reading } = original;
  const values = prop.types.flatMap((type) => [
    ...valuesOf(type, reading),
    ...spelledOut(type, reading),
  ]);
  return [
    ...values.map((sample) => ({
      ...combination,
      call: withValue(combination.call, prop.name, sample),
    })),
    ...invalidVariants(combination, prop, original, triesValues),
  ];
}

function combinationsAt(
  original: Original,
  ruled: Ruled,
  [point, setting]: [Point, Call],
  prop: ListedProp | undefined,
  triesValues: boolean,
): Combination[] {
  const { keys } = ruled.group;
  const broken = brokenBy(point, ruled);
  const combination = {
    call: [...setting, ...toCall(point, keys)],
    broken,
    fault: violationTitle(broken, original),
  };
  const at = keys.findIndex(({ names }) => !!prop && names.includes(prop.name));
  const key = keys[at];
  if (!prop || !key) return varied(combination, prop, original, triesValues);

  const rest = { ...combination, call: without(combination.call, key.name) };
  const passing = (sample: Sample): Combination => ({
    ...combination,
    call: withValue(rest.call, prop.name, sample),
  });
  // A prop that is tried through another one is passed in its place.
  const values =
    prop.name === key.name
      ? valuesOfKey(key, original.reading)
      : prop.types
          .flatMap((type) => valuesOf(type, original.reading))
          .map((sample) => ({ sample, state: 1 }));
  const isFirst = point[at] === (domainsOf(ruled.group)[at]?.[0] ?? ABSENT);
  return [
    combination,
    ...values
      .filter(({ state }) => (state ?? 1) === point[at])
      .map(({ sample }) => passing(sample)),
    ...(isFirst ? invalidVariants(rest, prop, original, triesValues) : []),
  ];
}

/**
 * Each combination of the prop's rule, or of each rule in turn, beside each member of the other rules.
 * Nothing if there are too many to try.
 */
export function combinationsAround(
  original: Original,
  prop: ListedProp | undefined,
  triesValues: boolean,
): Combination[] | undefined {
  const { reading, ruled } = original;
  // A prop on which members differ multiplies them, even if no rule is about it.
  const groups = propGroups(reading).filter(
    (group) => isRuled(group) || (group.keys.length === 1 && group.unresolved.length === 0),
  );
  const shared = baseCall(reading, groups.flatMap(propsOf));
  if (ruled.length === 0) {
    return varied({ call: shared, broken: [], fault: "" }, prop, original, triesValues);
  }
  const spaces = ruled
    .filter(({ group }) => !prop?.isRuled || propsOf(group).includes(prop.name))
    .map((own) => ({
      own,
      domains: domainsOf(own.group),
      others: groups.filter((group) => group !== own.group).map(leastCalls),
    }));
  if (
    spaces.some(
      ({ domains, others }) => countCombinations([...domains, ...others]) > MAX_COMBINATIONS,
    )
  ) {
    return undefined;
  }
  return spaces.flatMap(({ own, domains, others }) =>
    combinations(others).flatMap((calls) =>
      combinations(domains).flatMap((point) =>
        combinationsAt(original, own, [point, [...shared, ...calls.flat()]], prop, triesValues),
      ),
    ),
  );
}
