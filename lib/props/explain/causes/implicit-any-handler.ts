import ts from "typescript";
import { unique } from "../../../support/lists";
import { code } from "../../messages";
import { partsOf } from "../../read";
import type { Member } from "../compare";
import { rewritten, type Explanation } from "../explanation";
import { entryAround, isLiteral, keyOf } from "../expressions";
import { siteOf } from "../mismatch";
import { targetsOf } from "../targets";

const MAX_QUOTED = 70;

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
  const site = siteOf(value, targetsOf(value, checker), checker);
  if (!site) return undefined;

  const isInPlay = ({ slots }: Member): boolean =>
    site.variants.some((given) =>
      [...given].every(([name, { type }]) => {
        const slot = slots.get(name);
        return (
          name === key ||
          !slot ||
          partsOf(type).some((part) => checker.isTypeAssignableTo(part, slot.type))
        );
      }),
    );
  // The compiler picks by tags alone, but a person also sees which props are there.
  const isMeant = ({ slots }: Member): boolean =>
    site.variants.some((given) =>
      [...slots].every(([name, { need }]) => need !== "required" || given.has(name)),
    );
  const index = handler.parameters.indexOf(parameter);
  const signaturesIn = (members: Member[]): ts.Signature[] =>
    members.flatMap(
      ({ slots }) => slots.get(key)?.type.getNonNullableType().getCallSignatures() ?? [],
    );
  const members = site.shape.overloads.flat();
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
  const name = ts.isIdentifier(parameter.name) ? code(parameter.name.text) : "its parameter";
  const typed = `${parameter.name.getText()}: ${annotation}`;
  const tags = [...site.shape.tags].filter((tag) =>
    site.variants.some(
      (given) => given.get(tag)?.source || !given.get(tag) || given.get(tag)?.type.isUnion(),
    ),
  );
  const pick = tags.length === 1 ? `, or write ${tags.map(code).join()} here as a literal` : "";
  const hasBrackets =
    !ts.isArrowFunction(handler) ||
    handler.getChildren().some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  return rewritten(
    "implicit-any-handler",
    `${code(key)} differs between members, and no tag here picks one, so ${name} gets no type: ${typed.length > MAX_QUOTED ? "annotate it" : `write ${code(`(${typed})`)}`}${pick}.`,
    [{ node: parameter.name, text: hasBrackets ? typed : `(${typed})` }],
  );
}
