import ts from "typescript";
import { findNodes, parse } from "./syntax";

/** `checker.getUnknownType()`, which TypeScript 5.4 lacks. */
export function unknownTypeOf(checker: ts.TypeChecker): ts.Type {
  const [alias] = findNodes(parse("type T = unknown"), ts.isTypeAliasDeclaration);
  return alias ? checker.getTypeFromTypeNode(alias.type) : checker.getAnyType();
}
