import ts from "typescript";
import { findNodes } from "../../../compiler/syntax";
import { code } from "../../messages";
import { constantBehind, entryAround } from "../entries";
import { rewritten } from "../explanation";
import { siteOf, type Diagnosis } from "../site";

/** `memo` or `ComponentProps` inferred the props of an overloaded component, and saw only the last. */
export const lastOverload: Diagnosis = (site) => {
  const { value, checker } = site;
  if (site.isAccepted || entryAround(value)) return undefined;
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
  const original = siteOf(
    value,
    earlier.map((each) => ({ type: each.getTypeParameterAtPosition(0) })),
    checker,
  );
  if (!original?.isAccepted) return undefined;
  const name = inner.getText();
  const cast = wrapper ? `, or cast the result to ${code(`typeof ${name}`)}` : "";
  return rewritten(
    "last-overload",
    `${code(helper.getText())} keeps only the last overload of ${code(name)}, and these props need an earlier one: give ${code(name)} one signature with a union of props${cast}.`,
    wrapper ? [{ node: wrapper, text: `${wrapper.getText()} as unknown as typeof ${name}` }] : [],
  );
};
