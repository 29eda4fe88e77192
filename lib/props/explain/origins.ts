import type ts from "typescript";
import { groupBy } from "../../support/lists";
import { definedPartsOf, isUndefined, partsOf, slotOf } from "../read";
import { typeOf } from "./entries";
import { factsAt } from "./facts";
import type { Supposition } from "./given";
import { unionMembers } from "./narrowing";
import { outwards, placeOf, typeOfPlace, type Place } from "./places";

/** A union of props that some expressions are read from. */
export interface Origin {
  object: Place;
  uses: { node: ts.Expression; place: Place }[];
  members: ts.Type[];
  /** The members that the checks on the way here leave, as a person would see it. */
  left: ts.Type[];
  /** The checks that rule some member out. */
  checks: { node: ts.Expression; place: Place }[];
  supposing(member: ts.Type): Supposition;
}

/** What a place holds when the object around it is this member. */
function typesIn(member: ts.Type, object: Place, place: Place, checker: ts.TypeChecker): ts.Type[] {
  if (place.id === object.id || !place.read) return [member];
  const { owner, key, binding } = place.read;
  return typesIn(member, object, owner, checker)
    .flatMap(partsOf)
    .flatMap((outer) => {
      const type = slotOf(outer, key, place.node, checker)?.type ?? checker.getUndefinedType();
      const fallback =
        binding?.initializer && partsOf(type).some(isUndefined) && binding.initializer;
      if (!fallback) return [type];
      const [defined, value] = [type.getNonNullableType(), typeOf(fallback, checker)];
      if (checker.isTypeAssignableTo(value, defined)) return [defined];
      return definedPartsOf(type).length > 0 ? [defined, value] : [value];
    });
}

function originOf(
  object: Place,
  nodes: ts.Expression[],
  at: ts.Node,
  checker: ts.TypeChecker,
): Origin[] {
  const members = unionMembers(typeOfPlace(object, checker), checker);
  if (members.length === 0) return [];
  const inside = (node: ts.Expression): { node: ts.Expression; place: Place }[] => {
    const place = placeOf(node, checker);
    return place && outwards(place).some(({ id }) => id === object.id) ? [{ node, place }] : [];
  };
  const tests = factsAt(at, checker).flatMap(({ subject, admits }) =>
    inside(subject).map((check) => ({
      ...check,
      passes: (member: ts.Type) =>
        typesIn(member, object, check.place, checker).flatMap(partsOf).some(admits),
    })),
  );
  const supposing =
    (member: ts.Type): Supposition =>
    (node) => {
      const place = inside(node)[0]?.place;
      if (!place || place.id === object.id) return place && { types: [member], omit: place.omit };
      // The value may have been narrowed by itself, which stays true in any member.
      const known = typeOf(node, checker);
      const types = typesIn(member, object, place, checker).flatMap((type) => {
        if (checker.isTypeAssignableTo(type, known)) return [type];
        if (checker.isTypeAssignableTo(known, type)) return [known];
        return partsOf(type).filter((part) => checker.isTypeAssignableTo(part, known));
      });
      return { types };
    };
  const left = members.filter((member) => tests.every(({ passes }) => passes(member)));
  const checks = tests.filter(({ passes }) => !members.every(passes));
  return left.length > 0
    ? [{ object, uses: nodes.flatMap(inside), members, left, checks, supposing }]
    : [];
}

export function originsOf(nodes: ts.Expression[], at: ts.Node, checker: ts.TypeChecker): Origin[] {
  const objects = nodes.flatMap((node) => outwards(placeOf(node, checker)));
  return groupBy(objects, ({ id }) => id).flatMap(([object]) =>
    originOf(object, nodes, at, checker),
  );
}
