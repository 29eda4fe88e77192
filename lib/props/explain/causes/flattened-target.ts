import type ts from "typescript";
import { allOf, code, isOrAre } from "../../messages";
import { definedPartsOf, slotOf } from "../../read";
import { flatteningsOf } from "../behind";
import type { Explanation } from "../explanation";
import type { Given } from "../given";
import type { Diagnosis } from "../site";
import { flattenedBy } from "./flattened-source";
import { asIntersection } from "./interface-extends-union";

/** Keys that a type lacks only because some members of the union behind it did. */
export function explainLostKeys(
  type: ts.Type,
  keys: string[],
  at: ts.Node,
  checker: ts.TypeChecker,
): Explanation | undefined {
  if (keys.length === 0) return undefined;
  const step = flatteningsOf(type, checker).find(({ from, members, helper }) =>
    keys.every(
      (key) =>
        (helper === "extends" || (helper !== "Pick" && !from.getProperty(key))) &&
        members.some(
          (member) =>
            definedPartsOf(slotOf(member, key, at, checker)?.type ?? checker.getNeverType())
              .length > 0,
        ),
    ),
  );
  if (!step) return undefined;
  if (step.helper === "extends") return asIntersection(step.to);
  const { what, advice } = flattenedBy(step);
  const sentence = `${what} and kept only the keys that every member has, so ${allOf(keys.map(code))} ${isOrAre(keys)} gone: ${advice}.`;
  return {
    cause: "flattened-target",
    sentence,
    mends: step.helper ? [{ kind: "distribute", helper: step.helper }] : [],
  };
}

/** Whether the props, as far as the union knows them, are right for one of its members. */
function fitsOneMember(
  given: Given,
  members: readonly ts.Type[],
  at: ts.Node,
  checker: ts.TypeChecker,
): boolean {
  const known = [...given].filter(([key]) => members.some((member) => member.getProperty(key)));
  return members.some((member) =>
    known.every(([key, { type }]) => {
      const slot = slotOf(member, key, at, checker);
      return slot && checker.isTypeAssignableTo(type, slot.type);
    }),
  );
}

export const flattenedTarget: Diagnosis = ({
  targets: [target, ...others],
  variants: [given],
  shape,
  value,
  checker,
}) => {
  if (!target || others.length > 0 || !given) return undefined;
  const members = shape.overloads.flat();
  const unknown = shape.keys.filter(
    (key) =>
      given.has(key) &&
      !given.get(key)?.source &&
      !key.includes("-") &&
      !members.some(({ slots }) => slots.has(key)),
  );
  const lost = explainLostKeys(target.type, unknown, value, checker);
  if (lost?.cause !== "flattened-target") return lost;
  const steps = flatteningsOf(target.type, checker);
  if (steps.some(({ members }) => fitsOneMember(given, members, value, checker))) return lost;
  const sentence = `${lost.sentence} Even then, no one member takes all of these props.`;
  return { ...lost, sentence, mends: [] };
};
