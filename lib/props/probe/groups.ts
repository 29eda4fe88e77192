import ts from "typescript";
import { groupBy, unique } from "../../support/lists";
import { tiedKeys } from "../model";
import {
  createTypeNumbers,
  definedPartsOf,
  isInherited,
  isObjectType,
  propertiesOf,
  slotOf,
  unresolvedIn,
  unsharedParts,
  type Member,
  type Reading,
  type Slot,
} from "../read";
import { labelOf, type SampleContext } from "./samples";
import { statesOf, type PropState } from "./states";

/** A prop on which members differ. */
export interface Key {
  name: string;
  /** It and the props that it stands for, which every member treats the same. */
  names: string[];
  /** A DOM attribute or the like, which the reader did not declare. */
  isInherited: boolean;
  /** What each of the group's members says. */
  slots: (Slot | undefined)[];
  states: PropState[];
  /** Members give it different types, and these parts of them could not be resolved. */
  unresolved: string[];
}

/** Props that depend on each other and on no others, and one member for each way to pass them. */
export interface Group {
  keys: Key[];
  members: Member[];
  /** Types that could not be resolved, on which the differences rest. */
  unresolved: string[];
}

/** More members than this that differ in DOM attributes are "any element", and nobody's rule. */
const MAX_ELEMENTS = 16;

/** Its props constrain each other, and nothing about them rests on an unresolved type. */
export function isRuled({ keys, members, unresolved }: Group): boolean {
  const isAnyElement = members.length > MAX_ELEMENTS && keys.some((key) => key.isInherited);
  return keys.length > 1 && unresolved.length === 0 && !isAnyElement;
}

export function propsOf({ keys }: Group): string[] {
  return keys.flatMap(({ names }) => names);
}

/** What every member says about one prop. Members that say the same have the same mark. */
interface Column {
  name: string;
  slots: (Slot | undefined)[];
  marks: string[];
}

/** More of the reader's props than this, all treated the same, are tried through one of them. */
const MAX_TRIED_ALIKE = 6;
const WELL_KNOWN = ["href", "target", "disabled", "type", "value", "form", "download"];

/** Sorts the reader's props as they are first offered in the source, and then the inherited ones. */
function placeOf({ slots }: Column): number {
  if (isInherited(slots)) return Number.MAX_SAFE_INTEGER;
  return slots
    .flatMap((slot) => (slot?.need === "forbidden" ? [] : (slot?.declaration?.pos ?? [])))
    .reduce((a, b) => Math.min(a, b), Number.MAX_SAFE_INTEGER - 1);
}

function collapse(keys: Key[]): Key[] {
  const isPlain = ({ slots, states }: Key): boolean =>
    states.length === 2 && slots.every((slot) => slot?.need !== "required");
  const pattern = (key: Key): unknown =>
    isPlain(key)
      ? [key.isInherited, key.name.includes("-"), ...key.slots.map((slot) => slot?.need)].join()
      : key;
  const fame = ({ name }: Key): number => WELL_KNOWN.indexOf(name) >>> 0;
  return groupBy(keys, pattern).flatMap((alike) => {
    if (!alike[0].isInherited && alike.length <= MAX_TRIED_ALIKE) return alike;
    const [first = alike[0], ...rest] = alike.toSorted((a, b) => fame(a) - fame(b));
    return [{ ...first, names: [first, ...rest].map(({ name }) => name) }];
  });
}

function typeMarker(checker: ts.TypeChecker): (type: ts.Type) => string {
  const numberOf = createTypeNumbers(checker);
  return (type) => `${numberOf(type)} ${unresolvedIn(type, checker)}`;
}

/** What every member is intersected with is skipped, so that free props cost nothing. */
function readColumns(members: Member[], context: SampleContext, elementProp?: string): Column[] {
  const { checker, file } = context;
  const names = unique(
    unsharedParts(members).flatMap((part) => propertiesOf(part, checker).map(({ name }) => name)),
  );
  return names.flatMap((name) => {
    const slots = members.map(({ type, pinned }): Slot | undefined => {
      const slot = slotOf(type, name, file, checker);
      if (slot && isSwitchedOff(slot)) return { ...slot, need: "forbidden" };
      return slot && pinned.includes(name) ? { ...slot, need: "required" } : slot;
    });
    // Each element has its own `onClick`, and an element name brings any attribute: neither is a rule.
    const isAttribute = isInherited(slots) && slots.every((slot) => slot?.need !== "required");
    if (name === elementProp || (isAttribute && elementProp)) return [];
    const isOptional = slots.every((slot) => slot?.need === "optional");
    if (isOptional && unique(slots.map((slot) => slot?.type)).length === 1) return [];
    if (isOptional && slots.some((slot) => slot && isUnreadable(slot, context))) return [];
    const markOf = typeMarker(checker);
    const marks = slots.map((slot) =>
      !slot || slot.need === "forbidden" || isAttribute
        ? (slot?.need ?? "")
        : `${slot.need} ${markOf(slot.type)}`,
    );
    return unique(marks).length > 1 ? [{ name, slots, marks }] : [];
  });
}

/** Whether a prop is passed does not depend on its type, but which value fits which member does. */
function unresolvedValues(slots: Key["slots"], checker: ts.TypeChecker): string[] {
  const types = slots.flatMap((slot) => (slot && slot.need !== "forbidden" ? [slot.type] : []));
  const differs = unique(types.map(typeMarker(checker))).length > 1;
  const within = (type: ts.Type): string[] =>
    [
      type,
      ...definedPartsOf(type).flatMap((part) =>
        part
          .getCallSignatures()
          .flatMap(({ parameters }) => parameters.map((each) => checker.getTypeOfSymbol(each))),
      ),
    ].flatMap((each) => unresolvedIn(each, checker));
  return differs ? types.flatMap(within) : [];
}

/** Whether a resolved discriminant tells apart every two members that give this one different types. */
function isDecidedByOthers({ slots }: Key, keys: Key[]): boolean {
  const separates = ({ unresolved, states, slots: own }: Key, a: number, b: number): boolean =>
    unresolved.length === 0 &&
    states.some(({ literals }) => literals.length > 0) &&
    !!own[a] &&
    !!own[b] &&
    !states.some(({ admits }) => admits[a] && admits[b]);
  const open = slots.flatMap((slot, at) => (slot && slot.need !== "forbidden" ? [at] : []));
  return open.every((a) =>
    open.every(
      (b) => slots[a]?.type === slots[b]?.type || keys.some((key) => separates(key, a, b)),
    ),
  );
}

export function readGroups(
  members: Member[],
  context: SampleContext,
  elementProp?: string,
): Group[] {
  const { checker } = context;
  if (members.length < 2) return [];
  const columns = readColumns(members, context, elementProp).sort(
    (a, b) => placeOf(a) - placeOf(b),
  );
  // An unresolved part of some members is tied to props like any other difference between them.
  const bases = members.map(({ type }) => unresolvedIn(type, checker));
  const unknown: Column = { name: "", slots: [], marks: bases.map(String) };
  const unsharedBases = unique(bases.flat()).filter(
    (name) => !bases.every((each) => each.includes(name)),
  );

  return tiedKeys([...columns, unknown], ({ marks }) => marks).flatMap(({ keys: tied, rows }) => {
    const keys = tied
      .filter((column) => column !== unknown)
      .map(({ name, slots: all }): Key => {
        const slots = rows.map((row) => all[row]);
        return {
          name,
          names: [name],
          isInherited: isInherited(slots),
          slots,
          states: statesOf(slots, context),
          unresolved: unresolvedValues(slots, checker),
        };
      });
    const unresolved = [
      ...(tied.includes(unknown) ? unsharedBases : []),
      ...keys.flatMap((key) => (isDecidedByOthers(key, keys) ? [] : key.unresolved)),
    ];
    const group = {
      keys: collapse(keys),
      members: rows.flatMap((row) => members[row] ?? []),
      unresolved: unique(unresolved),
    };
    return keys.length > 0 ? [group] : [];
  });
}

/** An optional callback whose type is longer than this makes a rule that nobody could read. */
const MAX_SIGNATURE = 120;
/** So does an optional object this long, such as `slotProps`, which can take seconds to compare. */
const MAX_OBJECT = 1000;

function isUnreadable(slot: Slot, context: SampleContext): boolean {
  const objects = definedPartsOf(slot.type).filter((part) => isObjectType(part, context.checker));
  if (objects.length === 0 || isInherited([slot])) return false;
  const isCallback = objects.some((part) => part.getCallSignatures().length > 0);
  return labelOf(slot.type, context).length > (isCallback ? MAX_SIGNATURE : MAX_OBJECT);
}

/** A type argument of `never` is how some libraries switch off a callback that returns it. */
function isSwitchedOff({ need, type }: Slot): boolean {
  const [part, other] = need === "optional" ? definedPartsOf(type) : [];
  const [call] = part && !other ? part.getCallSignatures() : [];
  const written = call?.declaration?.type;
  return (
    !!written &&
    ts.isTypeReferenceNode(written) &&
    (call.getReturnType().flags & ts.TypeFlags.Never) !== 0
  );
}

const groupsByMembers = new WeakMap<Member[], Group[]>();

/** The subject's props that constrain each other, in independent groups. Worked out on first need. */
export function propGroups(reading: Reading): Group[] {
  const { members, elementProp } = reading;
  const groups = groupsByMembers.get(members) ?? readGroups(members, reading, elementProp);
  groupsByMembers.set(members, groups);
  return groups;
}
