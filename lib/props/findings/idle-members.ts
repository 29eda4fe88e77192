// Two more ways in which a union forbids nothing: its members are there, and have no effect.
import type ts from "typescript";
import { findingPath } from "../model/pages";
import { baseCall, describePoint, toCall } from "../probe/calls";
import { casesOf, leastOf, withState } from "../probe/cases";
import { isInherited, isUnion, propsOf, unsharedParts, type Group } from "../probe/groups";
import { propertiesOf, slotOf } from "../read/members";
import type { Reading } from "../read/reading";
import { ABSENT } from "../probe/states";
import { completeCall } from "../rules/complete-call";
import { allOf, code } from "../messages/words";
import { padding } from "./excess-props";
import { declarationsOf, ruledGroups, type Suspicion } from "./suspicion";

const MAX_PARTS = 12;

/** The shared props repeat those of `{ a?: A } | { b?: B }`, so that its members come out the same. */
export function suspectRepeated(reading: Reading): Suspicion[] {
  const { members, checker, file } = reading;
  const ruled = ruledGroups(reading).flatMap(propsOf);
  const unshared = isUnion(members) ? unsharedParts(members) : [];
  const parts = unshared.slice(0, MAX_PARTS).flatMap((type) => {
    const names = propertiesOf(type, checker).map(({ name }) => name);
    const slots = names.map((name) => slotOf(type, name, file, checker));
    const isLoose = slots.every((slot) => slot?.need === "optional" && !isInherited([slot]));
    const [name] = names;
    return name && isLoose && !names.some((each) => ruled.includes(each))
      ? [{ type, name, names, at: slots[0]?.declaration }]
      : [];
  });
  const meet = (a: ts.Type, b: ts.Type): boolean =>
    members.some(
      ({ type }) => type.isIntersection() && type.types.includes(a) && type.types.includes(b),
    );

  return parts.flatMap((part): Suspicion[] => {
    const rival = parts.find(
      (other) =>
        !other.names.some((name) => part.names.includes(name)) && !meet(part.type, other.type),
    );
    const call =
      rival && completeCall(reading, { pass: { [part.name]: undefined, [rival.name]: undefined } });
    if (!rival || !call) return [];
    return [
      {
        kind: "forbids-nothing",
        message:
          `${code(rival.name)} compiles with ${code(part.name)}, although they are in different members of a union: neither member forbids the other's prop. ` +
          `To keep them apart, add ${code(padding(rival.name))} to the member with ${code(part.name)}, and pad the other likewise.`,
        learn: findingPath("forbids-nothing"),
        props: [part.name, rival.name],
        witness: { call, form: "inline", compiles: true },
        at: part.at ? [part.at] : [],
      },
    ];
  });
}

/** One member forbids a prop, and another takes everything that the first would refuse. */
export function suspectSwallowed(group: Group, reading: Reading): Suspicion[] {
  const { keys, members } = group;
  const cases = casesOf(group);
  const takesAll = cases.some(({ admits, member }) =>
    keys.every(({ states, slots }, at) => slots[member] && admits[at]?.length === states.length),
  );
  if (!takesAll || !isUnion(members)) return [];
  return cases.flatMap((each): Suspicion[] => {
    const at = keys.findIndex(({ slots }) => slots[each.member]?.need === "forbidden");
    const key = keys[at];
    const [own] = describePoint(leastOf(each), keys, reading.receiver.notation);
    if (!key || !own) return [];
    const props = keys
      .filter((other, index) => other === key || leastOf(each)[index] !== ABSENT)
      .map(({ name }) => name);
    const point = withState(leastOf(each), at, 1);
    return [
      {
        kind: "forbids-nothing",
        message:
          `${code(key.name)} compiles with ${code(own)}, although one member forbids that: another member takes ` +
          `${allOf(props.map(code))} in any combination. Narrow that member, so that it refuses ${code(own)}.`,
        learn: findingPath("forbids-nothing"),
        props,
        witness: {
          call: [...baseCall(reading, propsOf(group)), ...toCall(point, keys)],
          form: "inline",
          compiles: true,
        },
        at: declarationsOf(group),
      },
    ];
  });
}
