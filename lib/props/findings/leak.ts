import { baseCall, isDiscriminant, propsOf, toCall } from "../probe";
import { isUnion, signaturesOf, type Reading } from "../read";
import { conflictOf, excessPropsIn, propsOfExcess, unguardedIn } from "./excess-props";
import { declarationsOf, ruledGroups, type Suspicion } from "./suspicion";

const MAX_TRIED = 3;

/** A combination is rejected when it is written directly, but not in a variable or a spread. */
export function suspectLeaks(reading: Reading): Suspicion[] {
  const { notation } = reading.receiver;
  return ruledGroups(reading).flatMap((group) => {
    const { keys, members } = group;
    const isOverloaded = signaturesOf(reading.type).length > 1 && !isUnion(members);
    const isPadded = keys.some(
      ({ slots, states }) =>
        states.length === 2 && slots.some((slot) => slot?.need === "forbidden"),
    );
    const isDiscriminated = keys.some(
      (key) => isDiscriminant(key) || key.states.some(({ literals }) => literals.length > 0),
    );
    const isNote = isDiscriminated && !isPadded && !isOverloaded;
    const variant = isOverloaded ? "overloads" : isNote ? "discriminated" : "union";
    // An excess DOM attribute goes to the element, where it does no harm.
    const all = excessPropsIn(group).filter(({ key }) => !key.isInherited);
    const unguarded = unguardedIn(all, group, notation);
    return all.slice(0, MAX_TRIED).map((excess): Suspicion => {
      const call = [...baseCall(reading, propsOf(group)), ...toCall(excess.point, keys)];
      return {
        detail: {
          kind: "leak",
          variant,
          prop: excess.key.name,
          call: conflictOf(excess, keys, notation),
          unguarded,
        },
        props: propsOfExcess(excess, keys),
        ...(isNote && { isNote }),
        example: { call, form: "variable", compiles: true },
        controls: [{ call, form: "inline", compiles: false }],
        at: isOverloaded ? [] : declarationsOf(group),
      };
    });
  });
}
