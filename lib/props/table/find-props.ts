import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { findNodes } from "../../compiler/syntax";
import { groupBy } from "../../support/lists";
import { isOptional, propertiesOf, type SnippetReading } from "../read";

export interface Prop {
  name: string;
  /** The prop in each member that declares it. */
  symbols: ts.Symbol[];
  /** Every member requires it. */
  isRequired: boolean;
  /** An optional prop from a library, such as a DOM attribute, that the reader never mentions. */
  isInherited: boolean;
}

/** Every prop of every member: the reader's own in source order, then those of libraries. */
export function findProps(reading: SnippetReading): Prop[] {
  const { checker, members, source, hasBareOverload } = reading;
  const all = members.flatMap(({ type }) => propertiesOf(type, checker));
  const isMentioned = createMentionTest(reading);
  // `key: never` without its question mark is meant to forbid the prop, so it cannot count as required.
  const needsValue = (symbol: ts.Symbol): boolean =>
    !isOptional(symbol) && !(checker.getTypeOfSymbol(symbol).flags & ts.TypeFlags.Never);

  const found = groupBy(all, ({ name }) => name).map((symbols) => {
    const [{ name }] = symbols;
    const declarations = symbols.flatMap((symbol) => symbol.declarations ?? []);
    const own = declarations.filter((node) => !isLibraryFile(node.getSourceFile().fileName));
    const isFromLibrary = own.length === 0 && declarations.length > 0;
    const prop: Prop = {
      name,
      symbols,
      isRequired:
        !hasBareOverload && symbols.length === members.length && symbols.every(needsValue),
      isInherited: isFromLibrary && symbols.every(isOptional) && !isMentioned(name, declarations),
    };
    // A type written out in the subject itself counts as coming after the source.
    const positions = own.map(
      (node) => node.pos + (node.getSourceFile() === source ? 0 : source.end),
    );
    return {
      prop,
      position: Math.min(Number.MAX_SAFE_INTEGER - Number(!isFromLibrary), ...positions),
    };
  });
  return found.sort((a, b) => a.position - b.position).map(({ prop }) => prop);
}

/** `"href"` in `Pick<Attributes, "href">`, but not in `kind: "href"`. */
function isKeyArgument({ parent }: ts.Node): boolean {
  if (!ts.isLiteralTypeNode(parent)) return false;
  const holder = ts.isUnionTypeNode(parent.parent) ? parent.parent.parent : parent.parent;
  return ts.isTypeReferenceNode(holder) || ts.isExpressionWithTypeArguments(holder);
}

/** The type whose prop this name reads or writes, if that is what it does. */
function ownerOf(name: ts.Node, checker: ts.TypeChecker): ts.Type | undefined {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
    return checker.getTypeAtLocation(parent.expression);
  }
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name) {
    return checker.getTypeAtLocation(parent.parent);
  }
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    return checker.getTypeAtLocation(parent.right);
  }
  if (ts.isJsxAttribute(parent) && parent.name === name) {
    const isHtml = /^[a-z][^.]*$/.test(parent.parent.parent.tagName.getText());
    return isHtml ? undefined : checker.getContextualType(parent.parent);
  }
  const isKey = ts.isObjectLiteralElement(parent) && parent.name === name;
  return isKey && ts.isObjectLiteralExpression(parent.parent)
    ? checker.getContextualType(parent.parent)
    : undefined;
}

/** Tells whether the reader's code names a library's prop, as against a namesake of it. */
function createMentionTest({
  checker,
  source,
  written,
}: SnippetReading): (name: string, declarations: ts.Declaration[]) => boolean {
  const isWord = (node: ts.Node): node is ts.Identifier | ts.StringLiteral =>
    ts.isIdentifier(node) || ts.isStringLiteral(node);
  const words = new Map<string, ts.Node[]>();
  for (const word of [...findNodes(source, isWord), ...findNodes(written.node, isWord)]) {
    const uses = words.get(word.text) ?? [];
    uses.push(word);
    words.set(word.text, uses);
  }
  return (name, declarations) => {
    if (name === "children" && words.has("PropsWithChildren")) return true;
    return (words.get(name) ?? []).some((word) => {
      if (isKeyArgument(word)) return true;
      const owner = word.getSourceFile() === source ? ownerOf(word, checker) : undefined;
      return (owner?.isUnion() ? owner.types : [owner]).some((part) =>
        part?.getProperty(name)?.declarations?.some((found) => declarations.includes(found)),
      );
    });
  };
}
