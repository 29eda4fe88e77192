import { compareRanks, groupBy, unique } from "../../support/lists";
import type { Notation, Presence, Unguarded } from "../model";
import {
  ABSENT,
  anchorsOf,
  casesOf,
  describeState,
  isAdmitted,
  leastOf,
  misfits,
  withState,
  type Case,
  type Group,
  type Key,
  type Point,
} from "../probe";

/** A valid call with one prop more: a prop of other members, which its own member never mentions. */
export interface ExcessProp {
  point: Point;
  key: Key;
  host: Case;
  /** The passed props that the excess one's own member would refuse. */
  clashes: number[];
  /** The props that its own member would want in another state. */
  wants: { key: number; state: number }[];
  /** A value that is passed rules out every member with this prop, so an inline call is rejected. */
  isDiscriminated: boolean;
  /** The clash or the want is a discriminant, whose value matters. */
  isByDiscriminant: boolean;
}

/** Both members give the key values of their own, so its value or its absence chooses between them. */
function selects(key: Key | undefined, ...cases: Case[]): boolean {
  const isLiteral = key?.states.slice(1).every(({ literals }) => literals.length > 0);
  return (
    (!!isLiteral || (key?.states.length ?? 0) > 2) &&
    cases.every(({ member }) => key?.slots[member])
  );
}

export function excessPropsIn(group: Group): ExcessProp[] {
  const { keys } = group;
  const cases = casesOf(group);
  return cases.flatMap((host) => {
    const optional = host.admits.flatMap(([first, second], at) =>
      first === ABSENT && second ? [withState(leastOf(host), at, second)] : [],
    );
    const starts = [...anchorsOf(host, keys), ...optional];
    return keys.flatMap((key, at): ExcessProp[] => {
      if (key.slots[host.member]) return [];
      const owners = cases.filter(({ admits }) => admits[at]?.some((state) => state !== ABSENT));
      const state = owners[0]?.admits[at]?.find((each) => each !== ABSENT);
      if (state === undefined) return [];
      const found = starts
        .map((start) => withState(start, at, state))
        .filter((point) => !isAdmitted(point, cases))
        .map((point): ExcessProp => {
          const [nearest = host] = owners.toSorted(
            (a, b) => misfits(point, a).length - misfits(point, b).length,
          );
          const wrong = misfits(point, nearest).filter((other) => other !== at);
          const rulesOut = ({ member }: Case, other: number): boolean => {
            const slot = keys[other]?.slots[member];
            const literals = keys[other]?.states[point[other] ?? ABSENT]?.literals ?? [];
            return (
              point[other] !== ABSENT &&
              !!slot &&
              (slot.need === "forbidden" || literals.length > 0)
            );
          };
          // A discriminant says it all, and the props that come with it need no mention.
          const isLiteral = (other: number): number =>
            Number(keys[other]?.states.some(({ literals }) => literals.length > 0));
          const discriminants = wrong
            .filter((other) => selects(keys[other], host, nearest))
            .sort((a, b) => isLiteral(b) - isLiteral(a));
          const named = discriminants.length > 0 ? discriminants.slice(0, 1) : wrong;
          return {
            point,
            key,
            host,
            clashes: named.filter((other) => point[other] !== ABSENT),
            wants: named
              .filter((other) => point[other] === ABSENT)
              .map((other) => ({ key: other, state: leastOf(nearest)[other] ?? ABSENT })),
            isByDiscriminant: discriminants.length > 0,
            isDiscriminated: owners.every((owner) =>
              misfits(point, owner).some((other) => rulesOut(owner, other)),
            ),
          };
        });
      return groupBy(found, ({ isDiscriminated }) => isDiscriminated).map(([first]) => first);
    });
  });
}

export function propsOfExcess({ key, clashes, wants }: ExcessProp, keys: Key[]): string[] {
  const others = clashes.length > 0 ? clashes : wants.map((want) => want.key);
  return keys.filter((each, at) => each === key || others.includes(at)).map(({ name }) => name);
}

/** The props that the excess one does not go with, or should not go without. */
export function conflictOf(
  { point, clashes, wants, isByDiscriminant }: ExcessProp,
  keys: Key[],
  notation: Notation,
): Presence {
  const has = clashes.length > 0;
  const states = has ? clashes.map((key) => ({ key, state: point[key] ?? ABSENT })) : wants;
  const props = states.flatMap(({ key: at, state }) => {
    const key = keys[at];
    return key ? [isByDiscriminant ? describeState(key, state, notation) : key.name] : [];
  });
  return { has, props };
}

/** Names a member by what the fewest others share: a literal if it has one, or else a required prop. */
function identify(host: Case, group: Group, notation: Notation): Presence | undefined {
  const cases = casesOf(group);
  const marks = group.keys.flatMap((key, at) =>
    (host.admits[at] ?? []).filter(Boolean).map((state) => ({
      text: describeState(key, state, notation),
      rank: [
        cases.filter(({ admits }) => admits[at]?.includes(state)).length,
        Number(key.states[state]?.literals.length === 0),
        Number(host.admits[at]?.includes(ABSENT)),
      ],
    })),
  );
  const [best] = marks.sort((a, b) => compareRanks(a.rank, b.rank));
  return best && { has: true, props: [best.text] };
}

/** Every `?: never` that these excess props call for, member by member. */
export function unguardedIn(all: ExcessProp[], group: Group, notation: Notation): Unguarded[] {
  return groupBy(all, ({ host }) => host.member).map((alike) => {
    const props = unique(alike.flatMap(({ key }) => (key.isInherited ? [key.name] : key.names)));
    return { member: identify(alike[0].host, group, notation) ?? { has: false, props }, props };
  });
}
