import { code } from "../messages";
import { findingPath } from "../model";
import { baseCall, isDiscriminant, propsOf, toCall } from "../probe";
import { isUnion, signaturesOf, type Reading } from "../read";
import { describeMember, describeMix, excessPropsIn, padding, propsOfMix } from "./excess-props";
import { declarationsOf, ruledGroups, type Suspicion } from "./suspicion";

const MAX_TRIED = 3;

/** A mix that is rejected when written out gets through a variable or a spread. */
export function suspectLeaks(reading: Reading): Suspicion[] {
  const { notation } = reading.receiver;
  return ruledGroups(reading).flatMap((group) => {
    const { keys, members } = group;
    const isOverloaded = signaturesOf(reading.type).length > 1 && !isUnion(members);
    const isPadded = keys.some(
      ({ slots, states }) =>
        states.length === 2 && slots.some((slot) => slot?.need === "forbidden"),
    );
    const isTagged = keys.some(
      (key) => isDiscriminant(key) || key.states.some(({ literals }) => literals.length > 0),
    );
    const isNote = isTagged && !isPadded && !isOverloaded;
    // A stray DOM attribute goes to the element, where it does no harm.
    const strays = excessPropsIn(group).filter(({ key }) => !key.isInherited);
    const likewise = strays.some(({ key }) => key !== strays[0]?.key)
      ? ", and pad the others likewise"
      : "";
    return strays.slice(0, MAX_TRIED).map((stray): Suspicion => {
      const call = [...baseCall(reading, propsOf(group)), ...toCall(stray.point, keys)];
      const fact = `${code(stray.key.name)} ${describeMix(stray, keys, notation)} is rejected inline, but gets through a variable or a spread.`;
      const place = `the ${isOverloaded ? "overload" : "member"} ${describeMember(stray, keys, notation)}`;
      const opening = isNote
        ? "That is usual in a tagged union, and often harmless. If it matters here, add"
        : "Add";
      return {
        kind: "leak",
        message: `${fact} ${opening} ${code(padding(stray.key.name))} to ${place}${likewise}.`,
        learn: findingPath(isOverloaded ? "leak-in-overloads" : "leak"),
        props: propsOfMix(stray, keys),
        ...(isNote && { isNote }),
        witness: { call, form: "variable", compiles: true },
        controls: [{ call, form: "inline", compiles: false }],
        at: isOverloaded ? [] : declarationsOf(group),
      };
    });
  });
}
