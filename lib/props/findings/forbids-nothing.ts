import { findingPath, pitfallPath } from "../model/pages";
import { baseCall, toCall } from "../probe/calls";
import { isUnion, propsOf, type Group } from "../probe/groups";
import type { Reading } from "../read/reading";
import { capitalise, code, fewOf } from "../messages/words";
import { suspectRepeated, suspectSwallowed } from "./idle-members";
import { isInclusiveOr } from "./inclusive-or";
import { describeMember, describeMix, padding, propsOfMix, straysIn, type Stray } from "./excess-props";
import { areWholeSets, declarationsOf, isLabel, ruledGroups, type Suspicion } from "./suspicion";

const MAX_TRIED = 6;

function explain(
  stray: Stray,
  group: Group,
  { receiver }: Reading,
): Pick<Suspicion, "message" | "learn"> {
  const { keys } = group;
  const { key, host } = stray;
  const fact = `${code(key.name)} compiles ${describeMix(stray, keys, receiver.notation)}`;
  const mend = `add ${code(padding(key.name))} to the member ${describeMember(stray, keys, receiver.notation)}`;
  if (keys.every(({ slots }) => !slots[host.member])) {
    const padded = code(`{ ${fewOf(propsOf(group).map(padding)).join("; ")} }`);
    const cause =
      "a member that mentions none of these props, such as `{}`, lets any of them through";
    return {
      message: `${fact}, because ${cause}. Give that member ${padded}.`,
      learn: findingPath("empty-member"),
    };
  }
  if (stray.isDiscriminated) {
    const cause = "JSX never reports an unknown attribute with a hyphen in its name";
    return {
      message: `${fact}, because ${cause}. ${capitalise(mend)}.`,
      learn: pitfallPath("hyphenated-attributes"),
    };
  }
  if (stray.isByTag && stray.clashes.length === 0) {
    return {
      message: `${fact}, because a tag that is left out rules out no member's props. ${capitalise(mend)}.`,
      learn: findingPath("omitted-tag"),
    };
  }
  const isAllOptional = keys.every(({ slots }) => slots.every((slot) => slot?.need !== "required"));
  const others =
    keys.filter(({ slots }) => slots.includes(undefined)).length > 1
      ? ", and pad the other members likewise"
      : "";
  return {
    message: `${fact}, because a union takes the props of all its members unless one forbids them. To keep them apart, ${mend}${others}.`,
    learn: findingPath(isAllOptional ? "forbids-nothing" : "plain-union"),
  };
}

function suspectStrays(group: Group, reading: Reading): Suspicion[] {
  const { keys, members } = group;
  // Either of two labels will do, and both do no harm.
  if (keys.every(({ name }) => isLabel(name) && name.startsWith("aria-"))) return [];
  const isOverloaded = !isUnion(members);
  const isPadded = keys.some(({ slots }) => slots.some((slot) => slot?.need === "forbidden"));
  const mayCompile = ({ key, isDiscriminated }: Stray): boolean =>
    (!isOverloaded && !isDiscriminated) ||
    (reading.receiver.kind === "component" && key.name.includes("-"));
  // Nobody pads every attribute of a link and a button, so those count only where the rule itself fails.
  const matters = (stray: Stray): boolean =>
    (!stray.key.isInherited && !areWholeSets(group)) || (!isPadded && stray.key.name === "href");
  const strays = straysIn(group).filter((stray) => mayCompile(stray) && matters(stray));
  if (!isOverloaded && isInclusiveOr(strays, group)) return [];
  return strays.slice(0, MAX_TRIED).map((stray) => ({
    kind: "forbids-nothing",
    ...explain(
      { ...stray, isDiscriminated: stray.isDiscriminated || isOverloaded },
      group,
      reading,
    ),
    props: propsOfMix(stray, keys),
    witness: {
      call: [...baseCall(reading, propsOf(group)), ...toCall(stray.point, keys)],
      form: "inline",
      compiles: true,
    },
    at: declarationsOf(group),
  }));
}

/** A mix that no member describes compiles even when it is written out. */
export function suspectForbidsNothing(reading: Reading): Suspicion[] {
  const inGroups = ruledGroups(reading).flatMap((group) => [
    ...suspectStrays(group, reading),
    ...suspectSwallowed(group, reading),
  ]);
  return [...inGroups, ...suspectRepeated(reading)];
}
