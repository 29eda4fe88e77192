import ts from "typescript";
import { findNodes } from "../../../compiler/syntax";
import { isOptional, partsOf } from "../../read";
import { checked, rewritten } from "../explanation";
import { accessText, constantBehind, entryAround, inTest, isReference } from "../expressions";
import { mismatchOf, type Diagnosis } from "../mismatch";
import { isAlwaysDefined, splitBy } from "../narrowing";

/** `memo` or `ComponentProps` inferred the props of an overloaded component, and saw only the last. */
export const lastOverload: Diagnosis = (mismatch) => {
  const { value, checker } = mismatch;
  if (mismatch.isAccepted || entryAround(value)) return undefined;
  const { parent } = value;
  const made = ts.isJsxAttributes(value)
    ? constantBehind(value.parent.tagName, checker)
    : undefined;
  const wrapper = made && ts.isCallExpression(made) ? made : undefined;
  const annotation = ts.isVariableDeclaration(parent) ? parent.type : undefined;
  const [query] = annotation ? findNodes(annotation, ts.isTypeQueryNode) : [];
  const helper =
    wrapper?.expression ??
    (query && ts.isTypeReferenceNode(query.parent) ? query.parent.typeName : undefined);
  const inner = wrapper?.arguments[0] ?? query?.exprName;
  if (!helper || !inner) return undefined;
  const earlier = checker.getTypeAtLocation(inner).getCallSignatures().slice(0, -1);
  const original = mismatchOf(
    value,
    earlier.map((each) => ({ type: each.getTypeParameterAtPosition(0) })),
    checker,
  );
  if (!original?.isAccepted) return undefined;
  const name = inner.getText();

  return rewritten(
    "last-overload",
    { kind: "last-overload", helper: helper.getText(), name, isWrapped: !!wrapper },
    wrapper ? [{ node: wrapper, text: `${wrapper.getText()} as unknown as typeof ${name}` }] : [],
  );
};

/** A union is passed to overloads that each take only some of its members. */
export const unionToOverloads: Diagnosis = ({ value, targets, checker, sources, isAccepted }) => {
  if (targets.length < 2 || !isAccepted) return undefined;
  const [passed, ...others] = sources.filter((part) => checker.getTypeAtLocation(part).isUnion());
  if (!passed || others.length > 0 || !isReference(passed)) return undefined;
  const [owner, union] = [passed.getText(), checker.getTypeAtLocation(passed)];
  const shareOverload = (members: ts.Type[]): boolean =>
    targets.some((target) => mismatchOf(value, [target], checker)?.fitsAs(passed, members));
  if (shareOverload([union])) return undefined;
  const required = partsOf(union).flatMap((member) =>
    member.getProperties().filter((property) => !isOptional(property)),
  );
  for (const { name } of required) {
    const split = splitBy(name, union, value, checker);
    if (!split || !shareOverload(split.having) || !shareOverload(split.lacking)) continue;
    if (!split.having.every((member) => isAlwaysDefined(split.slot(member, name)))) continue;
    const isPadded = split.lacking.some((member) => split.slot(member, name));
    if (isPadded && !split.lacking.every((member) => split.slot(member, name))) continue;
    const condition = isPadded ? `${accessText(owner, name)} !== undefined` : inTest(name, owner);
    return checked(
      "union-to-overloads",
      { kind: "union-to-overloads", name: owner, condition },
      condition,
    );
  }
  return undefined;
};
