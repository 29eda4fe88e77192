import ts from "typescript";
import { allOf, capitalize, code, fewOf } from "../messages";
import { findingPath, pitfallPath } from "../model";
import {
  ABSENT,
  baseCall,
  casesOf,
  completeCall,
  describePoint,
  leastOf,
  misfits,
  propsOf,
  toCall,
  withState,
  type Group,
} from "../probe";
import { isInherited, isUnion, propertiesOf, slotOf, unsharedParts, type Reading } from "../read";
import {
  describeMember,
  describeMix,
  excessPropsIn,
  padding,
  propsOfMix,
  type ExcessProp,
} from "./excess-props";
import { areWholeSets, declarationsOf, isLabel, ruledGroups, type Suspicion } from "./suspicion";

const MAX_TRIED = 6;

function explain(
  stray: ExcessProp,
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
      message: `${fact}, because ${cause}. ${capitalize(mend)}.`,
      learn: pitfallPath("hyphenated-attributes"),
    };
  }
  if (stray.isByDiscriminant && stray.clashes.length === 0) {
    return {
      message: `${fact}, because a tag that is left out rules out no member's props. ${capitalize(mend)}.`,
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

function suspectExcessProps(group: Group, reading: Reading): Suspicion[] {
  const { keys, members } = group;
  // Either of two labels will do, and both do no harm.
  if (keys.every(({ name }) => isLabel(name) && name.startsWith("aria-"))) return [];
  const isOverloaded = !isUnion(members);
  const isPadded = keys.some(({ slots }) => slots.some((slot) => slot?.need === "forbidden"));
  const mayCompile = ({ key, isDiscriminated }: ExcessProp): boolean =>
    (!isOverloaded && !isDiscriminated) ||
    (reading.receiver.kind === "component" && key.name.includes("-"));
  // Nobody pads every attribute of a link and a button, so those count only where the rule itself fails.
  const matters = (stray: ExcessProp): boolean =>
    (!stray.key.isInherited && !areWholeSets(group)) || (!isPadded && stray.key.name === "href");
  const strays = excessPropsIn(group).filter((stray) => mayCompile(stray) && matters(stray));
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
    ...suspectExcessProps(group, reading),
    ...suspectSwallowed(group, reading),
  ]);
  return [...inGroups, ...suspectRepeated(reading)];
}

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

const SAYS_EXCLUSIVE =
  /\b(not|never) both\b|\b(exactly|only) one\b|\bmutually exclusive\b|\bone or the other\b/i;

/** The mix is two whole members, each of which requires something that the other never mentions. */
function joinsMembers({ point, key, host }: ExcessProp, group: Group): boolean {
  const { keys } = group;
  return casesOf(group).some((owner) => {
    const extra = misfits(point, owner).map((at) => keys[at]?.slots ?? []);
    return (
      key.slots[owner.member]?.need === "required" &&
      extra.every((slots) => !slots[owner.member]) &&
      extra.some((slots) => slots[host.member]?.need === "required")
    );
  });
}

/** Whether a comment on these props, or on what declares them, rules out passing both. */
function isSaidExclusive(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  const comments = node.getSourceFile().text.slice(node.pos, node.getStart());
  return SAYS_EXCLUSIVE.test(comments) || isSaidExclusive(node.parent);
}

/** Structure cannot tell this from a failed "exactly one", so only the author's own words do. */
export function isInclusiveOr(strays: ExcessProp[], group: Group): boolean {
  return (
    strays.every((stray) => joinsMembers(stray, group)) &&
    !declarationsOf(group).some(isSaidExclusive)
  );
}
