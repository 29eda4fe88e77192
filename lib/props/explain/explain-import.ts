import ts from "typescript";
import { findModuleSpecifiers, nodeAt } from "../../compiler/syntax";
import { IMPORTABLE_MODULES } from "../../compiler/type-packs";
import { allOf, code } from "../messages";

/** The module that the error is about, if the error is that it cannot be found. */
export function unresolvedImportAt(
  { file, start }: ts.Diagnostic,
  checker: ts.TypeChecker,
): string | undefined {
  if (!file || start === undefined) return undefined;
  const node = nodeAt(file, start);
  if (!ts.isStringLiteralLike(node) || !findModuleSpecifiers(file).includes(node)) return undefined;
  return checker.getSymbolAtLocation(node) ? undefined : node.text;
}

/** The compiler suggests installing the package, which a reader cannot do here. */
export function explainImport(name: string): string {
  return `${code(name)} cannot be imported here. Only ${allOf(IMPORTABLE_MODULES.map(code))} are available.`;
}
