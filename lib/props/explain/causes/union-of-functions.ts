import ts from "typescript";
import { unique } from "../../../support/lists";
import type { Reason } from "../../model";
import { partsOf, slotOf } from "../../read";
import type { Explanation } from "../explanation";
import { isCall, isLiteral, typeOf } from "../expressions";
import { MAX_VARIANTS, type Supposition } from "../given-props";
import { mismatchOf } from "../mismatch";
import { unionMembers, valueTest } from "../narrowing";
import { originsOf, readAt } from "../origins";
import { isAnyCall } from "../targets";

/** The first parameter of a component, or the attributes of an element such as `"a"`. */
function propsOf(callee: ts.Type, at: ts.Node, checker: ts.TypeChecker): ts.Type | undefined {
  if (callee.isStringLiteral()) {
    const element = checker.getJsxIntrinsicTagNamesAt(at).find(({ name }) => name === callee.value);
    return element && checker.getTypeOfSymbol(element);
  }
  const [signature] = [...callee.getCallSignatures(), ...callee.getConstructSignatures()];
  return signature?.getTypeParameterAtPosition(0);
}

/** What is called is one of several functions or components, and a value must suit all of them. */
export function explainUnionCall(
  value: ts.Expression,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const call = value.parent;
  if (!isAnyCall(call)) return undefined;
  const name = isCall(call) ? call.expression : call.tagName;
  const callees = partsOf(checker.getTypeAtLocation(name).getNonNullableType());
  if (callees.length < 2 || callees.length > MAX_VARIANTS || !ts.isExpression(name))
    return undefined;
  // A method of `string[] | number[]` is no choice between functions that the reader could make.
  const owner = ts.isPropertyAccessExpression(name)
    ? typeOf(name.expression, checker).getNonNullableType()
    : undefined;
  if (owner?.isUnion() && unionMembers(owner, checker).length === 0) return undefined;
  const index = isCall(call) ? (call.arguments?.indexOf(value) ?? 0) : 0;
  const wanted = unique(
    callees.flatMap(
      (callee) =>
        (isCall(call)
          ? callee.getCallSignatures()[0]?.getTypeParameterAtPosition(index)
          : propsOf(callee, value, checker)) ?? [],
    ),
  );

  // For each function, whether it takes the value in some case.
  const mismatches = wanted.map((type) =>
    isLiteral(value) ? mismatchOf(value, [{ type }], checker) : undefined,
  );
  const takers = (suppose: Supposition): ts.Type[] =>
    wanted.filter(
      (type, at) =>
        mismatches[at]?.fitsIf(suppose) ??
        (suppose(value)?.types ?? [typeOf(value, checker)]).every((part) =>
          checker.isTypeAssignableTo(part, type),
        ),
    );
  if (takers(() => undefined).length === wanted.length) return undefined;
  // Each member of a union that is passed, or of the object that the props are read from, must suit one.
  const parts = mismatches.find(Boolean)?.parts ?? [value];
  const splits: Supposition[][] = [
    ...originsOf(parts, value, checker).map(({ left, supposing }) =>
      left.map((member) => supposing(member)),
    ),
    ...parts.map((part) =>
      partsOf(typeOf(part, checker)).map(
        (type): Supposition =>
          (node) =>
            node === part ? { types: [type] } : undefined,
      ),
    ),
    [() => undefined],
  ];
  if (!splits.some((cases) => cases.length > 0 && cases.every((each) => takers(each).length > 0)))
    return undefined;

  const callee = name.getText();
  if (!isCall(call))
    return {
      cause: "union-of-components",
      reason: { kind: "union-of-components", callee },
      fixes: [],
    };
  const read = readAt(name, checker);
  const members = read ? unionMembers(read.from, checker) : [];
  const typeIn = (member?: ts.Type): ts.Type | undefined =>
    read && member && slotOf(member, read.key, name, checker)?.type;
  const having = members.filter((member) => typeIn(member) === typeIn(members[0]));
  const lacking = members.filter((member) => !having.includes(member));
  const test = valueTest(having, lacking, checker) ?? valueTest(lacking, having, checker);
  const check = test && read?.sibling(test.discriminant);
  const reason: Reason = {
    kind: "union-of-functions",
    callee,
    isProp: lacking.length > 0,
    discriminant: test?.discriminant,
    check,
  };
  return { cause: "union-of-functions", reason, fixes: [] };
}
