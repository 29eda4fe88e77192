// Reads from a union's members which props differ, and which of those are tied together.
import type ts from "typescript";
import { groupBy, tiedKeys, unique } from "../../support/lists";
import { isInherited, unsharedParts, type Group, type Key, type Member } from "../probe/groups";
import { isSwitchedOff, isUnreadable } from "./idle-slots";
import { propertiesOf, slotOf, type Slot } from "../read/members";
import type { Context } from "../probe/samples";
import { createTypeNumbers, statesOf } from "../probe/states";
import { unresolvedIn } from "../read/unresolved";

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
function readColumns(members: Member[], context: Context, elementProp?: string): Column[] {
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
    // Each element has its own `onClick`, and a tag brings any attribute: neither is a rule.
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
function unresolvedValues({ slots }: Key, checker: ts.TypeChecker): string[] {
  const types = slots.flatMap((slot) => (slot && slot.need !== "forbidden" ? [slot.type] : []));
  const differs = unique(types.map(typeMarker(checker))).length > 1;
  return differs ? types.flatMap((type) => unresolvedIn(type, checker)) : [];
}

export function readGroups(members: Member[], context: Context, elementProp?: string): Group[] {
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
        };
      });
    const unresolved = [
      ...(tied.includes(unknown) ? unsharedBases : []),
      ...keys.flatMap((key) => unresolvedValues(key, checker)),
    ];
    const group = {
      keys: collapse(keys),
      members: rows.flatMap((row) => members[row] ?? []),
      unresolved: unique(unresolved),
    };
    return keys.length > 0 ? [group] : [];
  });
}
