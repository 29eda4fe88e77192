import ts from "typescript";
import { unique } from "../../../support/lists";
import { partsOf } from "../../read";
import type { MemberSlots } from "../compare";
import { rewritten, type Explanation } from "../explanation";
import { entryAround, isLiteral, keyOf } from "../expressions";
import { mismatchOf } from "../mismatch";
import { targetsOf } from "../targets";

/** A handler gets its parameters' types from its prop, but only if all the members in play agree. */
export function explainImplicitAny(
  node: ts.Node,
  checker: ts.TypeChecker,
): Explanation | undefined {
  const parameter = ts.findAncestor(node, ts.isParameter);
  const handler = parameter?.parent;
  const entry = handler && (ts.isMethodDeclaration(handler) ? handler : entryAround(handler));
  const isChild =
    handler && ts.isJsxExpression(handler.parent) && ts.isJsxElement(handler.parent.parent);
  const value = isChild
    ? (handler.parent.parent as ts.JsxElement).openingElement.attributes
    : entry?.parent;
  const key = isChild ? "children" : entry && keyOf(entry, checker);
  if (!parameter || !handler || !value || !key || !isLiteral(value)) return undefined;
  const mismatch = mismatchOf(value, targetsOf(value, checker), checker);
  if (!mismatch) return undefined;

  const isInPlay = ({ slots }: MemberSlots): boolean =>
    mismatch.variants.some((given) =>
      [...given].every(([name, { type }]) => {
        const slot = slots.get(name);
        return (
          name === key ||
          !slot ||
          partsOf(type).some((part) => checker.isTypeAssignableTo(part, slot.type))
        );
      }),
    );
  // The compiler picks by discriminants alone, but a person also sees which props are there.
  const isMeant = ({ slots }: MemberSlots): boolean =>
    mismatch.variants.some((given) =>
      [...slots].every(([name, { need }]) => need !== "required" || given.has(name)),
    );
  const index = handler.parameters.indexOf(parameter);
  const signaturesIn = (members: MemberSlots[]): ts.Signature[] =>
    members.flatMap(
      ({ slots }) => slots.get(key)?.type.getNonNullableType().getCallSignatures() ?? [],
    );
  const members = mismatch.shape.members;
  const differ =
    unique(signaturesIn(members).map((each) => checker.signatureToString(each))).length > 1;
  const inPlay = members.filter(isInPlay);
  const types = signaturesIn(inPlay.some(isMeant) ? inPlay.filter(isMeant) : inPlay)
    .filter((each) => handler.parameters.length <= each.parameters.length)
    .map((each) => each.getTypeParameterAtPosition(index));
  if (!differ || types.length === 0) return undefined;

  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const annotation = unique(types.map((type) => checker.typeToString(type, parameter, flags))).join(
    " | ",
  );
  const name = ts.isIdentifier(parameter.name) ? parameter.name.text : undefined;
  const typed = `${parameter.name.getText()}: ${annotation}`;
  const discriminants = [...mismatch.shape.discriminants].filter((discriminant) =>
    mismatch.variants.some(
      (given) =>
        given.get(discriminant)?.source ||
        !given.get(discriminant) ||
        given.get(discriminant)?.type.isUnion(),
    ),
  );
  const discriminant = discriminants.length === 1 ? discriminants[0] : undefined;
  const hasParentheses =
    !ts.isArrowFunction(handler) ||
    handler.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  return rewritten(
    "implicit-any-handler",
    { kind: "implicit-any", key, name, annotated: typed, discriminant },
    [{ node: parameter.name, text: hasParentheses ? typed : `(${typed})` }],
  );
}
