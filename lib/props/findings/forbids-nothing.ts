import ts from "typescript";
import type { FindingDetail } from "../model";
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
  conflictOf,
  excessPropsIn,
  propsOfExcess,
  unguardedIn,
  type ExcessProp,
} from "./excess-props";
import { areWholeSets, declarationsOf, isLabel, ruledGroups, type Suspicion } from "./suspicion";

const MAX_TRIED = 6;

type Variant = Extract<FindingDetail, { kind: "forbids-nothing"; unguarded: unknown }>["variant"];

function variantOf(excess: ExcessProp, { keys, members }: Group): Variant {
  if (keys.every(({ slots }) => !slots[excess.host.member])) return "empty-member";
  if (excess.isDiscriminated || !isUnion(members)) return "hyphenated";
  if (excess.isByDiscriminant && excess.clashes.length === 0) return "omitted-discriminant";
  const isAllOptional = keys.every(({ slots }) => slots.every((slot) => slot?.need !== "required"));
  return isAllOptional ? "all-optional" : "plain-union";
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
  // Nobody forbids every attribute of a link and a button, so those count only where the rule itself fails.
  const matters = (excess: ExcessProp): boolean =>
    (!excess.key.isInherited && !areWholeSets(group)) || (!isPadded && excess.key.name === "href");
  const all = excessPropsIn(group).filter(matters);
  const compiling = all.filter(mayCompile);
  if (!isOverloaded && isInclusiveOr(compiling, group)) return [];
  const { notation } = reading.receiver;
  const unguarded = unguardedIn(all, group, notation);
  return compiling.slice(0, MAX_TRIED).map((excess) => ({
    detail: {
      kind: "forbids-nothing",
      variant: variantOf(excess, group),
      prop: excess.key.name,
      call: conflictOf(excess, keys, notation),
      unguarded,
    },
    props: propsOfExcess(excess, keys),
    example: {
      call: [...baseCall(reading, propsOf(group)), ...toCall(excess.point, keys)],
      form: "inline",
      compiles: true,
    },
    at: declarationsOf(group),
  }));
}

/** A combination that no member describes compiles even when it is written out. */
export function suspectForbidsNothing(reading: Reading): Suspicion[] {
  const inGroups = ruledGroups(reading).flatMap((group) => [
    ...suspectExcessProps(group, reading),
    ...suspectSwallowed(group, reading),
  ]);
  return [...inGroups, ...suspectRepeated(reading)];
}

const MAX_PARTS = 12;

/** The shared props repeat those of `{ a?: A } | { b?: B }`, so that its members come out the same. */
function suspectRepeated(reading: Reading): Suspicion[] {
  const { members, checker, file } = reading;
  const ruled = ruledGroups(reading).flatMap(propsOf);
  const unshared = isUnion(members) ? unsharedParts(members) : [];
  const repeated = (members[0]?.type.isIntersection() ? members[0].type.types : [])
    .filter((part) => !unshared.includes(part))
    .flatMap((part) => propertiesOf(part, checker).map(({ name }) => name));
  const parts = unshared.slice(0, MAX_PARTS).flatMap((type) => {
    const names = propertiesOf(type, checker).map(({ name }) => name);
    const slots = names.map((name) => slotOf(type, name, file, checker));
    const isLoose = slots.every((slot) => slot?.need === "optional" && !isInherited([slot]));
    const [name] = names;
    return name && isLoose && repeated.includes(name) && !names.some((each) => ruled.includes(each))
      ? [{ type, name, names, at: slots[0]?.declaration }]
      : [];
  });
  const meet = (a: ts.Type, b: ts.Type): boolean =>
    members.some(
      ({ type }) => type.isIntersection() && type.types.includes(a) && type.types.includes(b),
    );

  return parts.flatMap((part): Suspicion[] => {
    const conflicting = parts.find(
      (other) =>
        !other.names.some((name) => part.names.includes(name)) && !meet(part.type, other.type),
    );
    const call =
      conflicting &&
      completeCall(reading, { pass: { [part.name]: undefined, [conflicting.name]: undefined } });
    if (!conflicting || !call) return [];
    return [
      {
        detail: {
          kind: "forbids-nothing",
          variant: "repeated",
          props: [part.name, conflicting.name],
        },
        props: [part.name, conflicting.name],
        example: { call, form: "inline", compiles: true },
        at: part.at ? [part.at] : [],
      },
    ];
  });
}

/** One member forbids a prop, and another takes everything that the first would refuse. */
function suspectSwallowed(group: Group, reading: Reading): Suspicion[] {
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
        detail: {
          kind: "forbids-nothing",
          variant: "swallowed",
          prop: key.name,
          conflicting: own,
          props,
        },
        props,
        example: {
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

/** The combination is two whole members, each of which requires something that the other never mentions. */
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
function isInclusiveOr(all: ExcessProp[], group: Group): boolean {
  return (
    all.every((excess) => joinsMembers(excess, group)) &&
    !declarationsOf(group).some(isSaidExclusive)
  );
}
