import ts from "typescript";
import { isErrorType } from "../../compiler/internals";
import { findModuleSpecifiers } from "../../compiler/syntax";
import { unique } from "../../support/lists";
import { dependenciesOf, visitSurface, type Declarations } from "./declarations";
import { ingredientsOf } from "./mapped";

/** What `opaque-imports.ts` writes in place of each type that cannot be resolved. */
export const OPAQUE = "$Unresolved";
const OPAQUE_TEXT = /\$Unresolved<("(?:[^"\\]|\\.)*")\s*>/g;
const MAX_DEPTH = 6;

export const mentionsUnresolved = (text: string): boolean => text.includes(`${OPAQUE}<`);

/** Puts the reader's own names back into printed types. */
export function reveal(text: string): string {
  const named = text.replace(OPAQUE_TEXT, (_, quoted: string) => JSON.parse(quoted) as string);
  // That symbol is the one key of an opaque type.
  return named.replaceAll("typeof Symbol.species", "PropertyKey");
}

/** The unresolved types that these names lead to, in rewritten code. */
export function unresolvedBehind(names: string[], declarations: Declarations): string[] {
  const found: string[] = [];
  for (const node of [...dependenciesOf(names, declarations)].flatMap(
    (name) => declarations.get(name) ?? [],
  )) {
    visitSurface(node, (part) => {
      const isUse = ts.isIdentifier(part) && part.text === OPAQUE && part.parent !== node;
      if (isUse) found.push(reveal(part.parent.getText()));
    });
  }
  return unique(found);
}

/** The unresolved types that this one is, extends or holds a list of. Its props are not searched. */
export function unresolvedIn(type: ts.Type, checker: ts.TypeChecker, depth = 0): string[] {
  if (isErrorType(type)) return [checker.typeToString(type)];
  if (type.getSymbol()?.name === OPAQUE) {
    const [text] = checker.getTypeArguments(type as ts.TypeReference);
    return text?.isStringLiteral() ? [text.value] : [];
  }
  if (depth === MAX_DEPTH) return [];
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  const inner = type.isUnion()
    ? type.types
    : isList
      ? checker.getTypeArguments(type as ts.TypeReference)
      : ingredientsOf(type, checker);
  return unique(inner.flatMap((part) => unresolvedIn(part, checker, depth + 1)));
}

export function unresolvedSpecifiers(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
): ts.StringLiteralLike[] {
  return findModuleSpecifiers(file).filter((node) => !checker.getSymbolAtLocation(node));
}
