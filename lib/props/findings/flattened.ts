import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { propsIn, satisfies } from "../model";
import {
  ABSENT,
  baseCall,
  casesOf,
  describePoint,
  distinct,
  isAdmitted,
  isRuled,
  leastOf,
  misfits,
  propsOf,
  readGroups,
  sizeOf,
  toCall,
  toPassed,
  withState,
  type Group,
  type Point,
} from "../probe";
import { topLevelDeclarations, type Reading } from "../read";
import { pointsToTry, proposeClauses } from "../rules";
import { originsOf, type Origin } from "./origins";
import { areWholeSets, type Suspicion } from "./suspicion";

const MAX_TRIED = 4;

function suspectGroup(group: Group, origin: Origin, reading: Reading): Suspicion[] {
  const { keys } = group;
  const { notation } = reading.receiver;
  const meant = casesOf(group);
  const clauses = proposeClauses({ keys, cases: meant, context: reading });
  // The union surely refused these: a prop that was removed on purpose may be supplied elsewhere.
  const lenient = meant.map(({ member, admits }) => ({
    member,
    admits: keys.map(({ name, states }, at) =>
      origin.isKept(name) || origin.isLost(name)
        ? (admits[at] ?? [])
        : states.map((_, state) => state),
    ),
  }));
  const kept = (point: Point): Point =>
    point.map((state, at) => (origin.isKept(keys[at]?.name ?? "") ? state : ABSENT));
  const isConflict = (point: Point): boolean =>
    lenient.every((each) => misfits(point, each).some((key) => point[key] !== ABSENT));
  const refused = distinct(pointsToTry(keys, meant, clauses).map(kept))
    .filter(
      (point) =>
        !isAdmitted(point, lenient) && (sizeOf(point) > 0 || origin.utility?.name !== "Partial"),
    )
    .sort(
      (a, b) =>
        Number(isConflict(b)) - Number(isConflict(a)) ||
        Number(sizeOf(a) === 0) - Number(sizeOf(b) === 0),
    );

  const base = baseCall(reading, propsOf(group));
  const lost = keys
    .filter(({ name, isInherited }) => origin.isLost(name) && !isInherited)
    .flatMap(({ names }) => names);
  const utility = origin.utility?.name;
  const isWrapped = isInWrapper(origin, reading);
  const detail = {
    kind: "flattened",
    variant: utility === "Partial" ? "partial" : isWrapped ? "wrapper" : "utility",
    utility,
    isInWrapper: isWrapped,
    lost,
  } as const;

  const broken = refused.slice(0, MAX_TRIED).flatMap((point): Suspicion[] => {
    const isSayable = (name: string): boolean => origin.isKept(name) || origin.isLost(name);
    const violated = clauses.filter((clause) => !satisfies(clause, toPassed(point, keys)));
    const clause = violated.find((each) => propsIn(each).every(isSayable)) ?? violated[0];
    if (!clause) return [];
    const accepted = isConflict(point)
      ? { together: describePoint(point, keys, notation) }
      : { broken: clause, notation };
    return [
      {
        detail: { ...detail, accepted },
        at: ownAlias(origin),
        props: isConflict(point) ? [...toPassed(point, keys).keys()] : propsIn(clause),
        example: { call: [...base, ...toCall(point, keys)], form: "inline", compiles: true },
      },
    ];
  });
  const at = keys.findIndex(({ name }) => name === lost[0]);
  const owner = meant.find(({ admits }) => admits[at]?.some(Boolean));
  if (!owner) return broken;
  const valid = kept(leastOf(owner));
  const dropped: Suspicion = {
    detail: { ...detail, variant: "dropped" },
    at: ownAlias(origin),
    props: [...toPassed(valid, keys).keys(), ...lost],
    example: {
      call: [...base, ...toCall(withState(valid, at, owner.admits[at]?.find(Boolean) ?? 1), keys)],
      form: "inline",
      compiles: false,
    },
    controls: [{ call: [...base, ...toCall(valid, keys)], form: "inline", compiles: true }],
  };
  return [...broken, dropped];
}

/** `Partial<A> | Partial<B>` was never a union with a rule, unless a discriminant or `?: never` says so. */
const isGuarded = ({ keys }: Group): boolean => keys.some(({ slots }) => slots.every(Boolean));

/** `Omit`, `Pick` or `Partial` lost a rule of the union that it was applied to. */
export function suspectFlattened(reading: Reading): Suspicion[] {
  return originsOf(reading).flatMap((origin) =>
    readGroups(origin.members, reading)
      .filter(isRuled)
      .filter(({ keys }) => keys.some(({ isInherited }) => !isInherited))
      .filter(
        (group) => origin.utility?.name !== "Partial" || (isGuarded(group) && !areWholeSets(group)),
      )
      .flatMap((group) => suspectGroup(group, origin, reading)),
  );
}

/** The reader's declarations that name the flattened type. */
const ownAlias = ({ mapped, holder }: Origin): ts.Node[] =>
  [mapped.aliasSymbol, holder.aliasSymbol, holder.getSymbol()]
    .flatMap((symbol) => symbol?.declarations ?? [])
    .filter((node) => !ts.isMappedTypeNode(node) && !isLibraryFile(node.getSourceFile().fileName));

/** The subject is what a call returned, and the reader wrote no utility in that call. */
function isInWrapper(origin: Origin, { source, name }: Reading): boolean {
  const [node] = topLevelDeclarations(source).get(name) ?? [];
  const made = node && ts.isVariableDeclaration(node) && !node.type ? node.initializer : undefined;
  const isCall = !!made && (ts.isCallExpression(made) || ts.isTaggedTemplateExpression(made));
  return (
    isCall &&
    ownAlias(origin).length === 0 &&
    !/\b(Omit|Pick|Partial|forwardRef|memo)\b/.test(made.getText())
  );
}
