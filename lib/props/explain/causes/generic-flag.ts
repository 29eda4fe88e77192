import ts from "typescript";
import type { Reason } from "../../model";
import { definedPartsOf, isUnit, partsOf } from "../../read";
import type { Explanation } from "../explanation";
import { isNullish, typeOf } from "../expressions";
import { factsAt } from "../facts";
import type { Rejected } from "../mismatch";
import { declaredType, outwards, placeOf } from "../origins";

/** What a type is when the type parameter has this value. Missing if it does not depend on it. */
function instanceOf(
  type: ts.Type,
  parameter: ts.Type,
  value: ts.Type,
  checker: ts.TypeChecker,
): ts.Type[] | undefined {
  const inner = (part: ts.Type): ts.Type[] | undefined =>
    instanceOf(part, parameter, value, checker);
  if (type.isUnionOrIntersection()) {
    const parts = type.types.map(inner);
    if (!parts.some(Boolean)) return undefined;
    // No intersection can be made here. The piece that changes is the one that the check was for.
    return type.types.flatMap((part, index) => parts[index] ?? (type.isUnion() ? [part] : []));
  }
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    const property =
      indexType === parameter && value.isLiteral() && objectType.getProperty(String(value.value));
    return property ? [checker.getTypeOfSymbol(property)] : undefined;
  }
  const conditional = type as ts.ConditionalType;
  if (!(type.flags & ts.TypeFlags.Conditional) || conditional.checkType !== parameter)
    return undefined;
  // The checker works out the two branches when it prints them.
  checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation,
  );
  const branch = checker.isTypeAssignableTo(value, conditional.extendsType)
    ? conditional.resolvedTrueType
    : conditional.resolvedFalseType;
  return branch && (inner(branch) ?? [branch]);
}

/** Checking `paid: Paid` narrows the value, and leaves `Paid extends true ? A : B` as it was. */
export function explainGenericFlag(rejected: Rejected): Explanation | undefined {
  const { checker } = rejected;
  const facts = factsAt(rejected.value, checker);
  for (const { subject } of facts) {
    const place = placeOf(subject, checker);
    const parameter =
      place?.read && partsOf(declaredType(place, checker)).find((part) => part.isTypeParameter());
    const limit = parameter && checker.getBaseConstraintOfType(parameter);
    if (!place?.read || !limit || !definedPartsOf(limit).every(isUnit)) continue;
    const own = facts.filter((fact) => placeOf(fact.subject, checker)?.id === place.id);
    const values = definedPartsOf(limit).filter((value) =>
      own.every(({ admits }) => admits(value)),
    );
    const { owner, key, binding } = place.read;
    let isUsed = false;
    const fitsWith = (value: ts.Type): boolean => {
      const instance = (type: ts.Type): ts.Type[] | undefined => {
        const types = instanceOf(type, parameter, value, checker);
        isUsed ||= types !== undefined;
        return types;
      };
      return rejected.fitsIf((node) => {
        const used = placeOf(node, checker);
        const isOwn =
          used &&
          outwards(used)
            .slice(0, 2)
            .some(({ id }) => id === owner.id);
        const types = isOwn ? instance(declaredType(used, checker)) : undefined;
        // A check for `undefined` still narrows.
        const mayBeEmpty = partsOf(typeOf(node, checker)).some(isNullish);
        return (
          types && {
            types: types.flatMap(partsOf).filter((type) => mayBeEmpty || !isNullish(type)),
          }
        );
      }, instance);
    };
    if (values.length === 0 || !values.every(fitsWith) || !isUsed) continue;
    const hasDefault = binding?.initializer !== undefined;
    const reason: Reason = {
      kind: "generic-check",
      checked: subject.getText(),
      key,
      parameter: parameter.symbol.name,
      hasDefault,
    };
    return { cause: "generic-flag", reason, fixes: [] };
  }
  return undefined;
}
