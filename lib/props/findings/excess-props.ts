import { groupBy } from "../../support/lists";
import { allOf, code, fewOf, isIdentifier, type Notation } from "../messages";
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
  /** The passed props that the stray one's own member would refuse. */
  clashes: number[];
  /** The props that its own member would want in another state. */
  wants: { key: number; state: number }[];
  /** A value that is passed rules out every member with this prop, so an inline call is rejected. */
  isDiscriminated: boolean;
  /** The clash or the want is a tag, whose value matters. */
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
          // A tag says it all, and the props that come with it need no mention.
          const isLiteral = (other: number): number =>
            Number(keys[other]?.states.some(({ literals }) => literals.length > 0));
          const tags = wrong
            .filter((other) => selects(keys[other], host, nearest))
            .sort((a, b) => isLiteral(b) - isLiteral(a));
          const named = tags.length > 0 ? tags.slice(0, 1) : wrong;
          return {
            point,
            key,
            host,
            clashes: named.filter((other) => point[other] !== ABSENT),
            wants: named
              .filter((other) => point[other] === ABSENT)
              .map((other) => ({ key: other, state: leastOf(nearest)[other] ?? ABSENT })),
            isByDiscriminant: tags.length > 0,
            isDiscriminated: owners.every((owner) =>
              misfits(point, owner).some((other) => rulesOut(owner, other)),
            ),
          };
        });
      return groupBy(found, ({ isDiscriminated }) => isDiscriminated).map(([first]) => first);
    });
  });
}

/** Such as "with `kind="a"`" or "without `height`". */
export function describeMix(
  { point, clashes, wants, isByDiscriminant }: ExcessProp,
  keys: Key[],
  notation: Notation,
): string {
  const states =
    clashes.length > 0 ? clashes.map((key) => ({ key, state: point[key] ?? ABSENT })) : wants;
  const texts = states.flatMap(({ key, state }) =>
    keys[key]
      ? [code(isByDiscriminant ? describeState(keys[key], state, notation) : keys[key].name)]
      : [],
  );
  return `${clashes.length > 0 ? "with" : "without"} ${allOf(fewOf(texts))}`;
}

export function propsOfMix({ key, clashes, wants }: ExcessProp, keys: Key[]): string[] {
  const others = clashes.length > 0 ? clashes : wants.map((want) => want.key);
  return keys.filter((each, at) => each === key || others.includes(at)).map(({ name }) => name);
}

export const padding = (name: string): string =>
  `${isIdentifier(name) ? name : JSON.stringify(name)}?: never`;

/** Such as "with `kind="a"`", to follow "the member". */
export function describeMember(
  { host, point, key, clashes, wants, isByDiscriminant }: ExcessProp,
  keys: Key[],
  notation: Notation,
): string {
  const at = clashes[0] ?? wants[0]?.key ?? keys.indexOf(key);
  const telling = keys[at] ?? key;
  const state = point[at] || host.admits[at]?.find(Boolean);
  return state
    ? `with ${code(isByDiscriminant ? describeState(telling, state, notation) : telling.name)}`
    : `without ${code(telling.name)}`;
}
