import { baseCall, toCall, type Call } from "../probe/calls";
import { casesOf, leastOf, sizeOf } from "../probe/cases";
import { propsOf, type Group } from "../probe/groups";
import { definedPartsOf, literalOf, slotOf } from "../read/members";
import type { Reading } from "../read/reading";
import { anySample, literalSample, type Sample } from "../probe/samples";
import { ABSENT } from "../probe/states";

export interface Wish {
  /** Each prop's literal as source text, or `undefined` for any valid value. */
  pass: Record<string, string | undefined>;
  omit?: string[];
}

function sampleFor(
  name: string,
  literal: string | undefined,
  reading: Reading,
): Sample | undefined {
  const { members, file, checker } = reading;
  const types = members.flatMap(({ type }) => {
    const slot = slotOf(type, name, file, checker);
    return slot && slot.need !== "forbidden" ? [slot.type] : [];
  });
  const [first] = types;
  if (!first || literal === undefined) return first && anySample(first, reading);
  const part = types.flatMap(definedPartsOf).find((each) => literalOf(each, checker) === literal);
  return part
    ? literalSample(part, reading)
    : { label: literal, code: literal, isLiteral: true, of: first };
}

/** What the group's nearest member needs besides the wish. */
function completion(group: Group, { pass, omit = [] }: Wish): Call {
  const distances = casesOf(group).map((each) => {
    const clashes = group.keys.filter(({ names, states }, at) => {
      const admitted = each.admits[at] ?? [];
      const name = names.find((one) => Object.hasOwn(pass, one));
      if (name === undefined)
        return names.some((one) => omit.includes(one)) && !admitted.includes(ABSENT);
      const wanted = states.findIndex(({ literals }) => literals.includes(pass[name] ?? ""));
      return !admitted.some((state) => (wanted < 0 ? state !== ABSENT : state === wanted));
    });
    return { least: leastOf(each), clashes: clashes.length };
  });
  const [nearest] = distances.sort(
    (a, b) => a.clashes - b.clashes || sizeOf(a.least) - sizeOf(b.least),
  );
  return toCall(nearest?.least ?? [], group.keys);
}

/** A call that does as wished, and is valid in every other way. `undefined` if no member has a prop. */
export function completeCall(reading: Reading, wish: Wish): Call | undefined {
  const named = [...Object.keys(wish.pass), ...(wish.omit ?? [])];
  const wished = Object.entries(wish.pass).flatMap(([name, literal]) => {
    const sample = sampleFor(name, literal, reading);
    return sample ? [{ name, sample }] : [];
  });
  if (wished.length < Object.keys(wish.pass).length) return undefined;
  const touched = reading.groups.filter((group) =>
    propsOf(group).some((name) => named.includes(name)),
  );
  const rest = touched
    .flatMap((group) => completion(group, wish))
    .filter(({ name }) => !named.includes(name));
  return [...baseCall(reading, named), ...rest, ...wished];
}
