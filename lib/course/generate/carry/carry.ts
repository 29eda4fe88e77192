import ts from "typescript";
import { isTooLarge, SOURCE_LIMIT_LABEL } from "../../../compiler/snippet";
import { allOf, code, fewOf, isIdentifier } from "../../../props/messages";
import { topLevelDeclarations } from "../../../props/read";
import { resolveAlias } from "../../grading/declarations";
import { Refusal } from "../exercise";
import { declareSymbol } from "./declare";
import { createNames, mergeImports } from "./names";
import { createRewriter, type Rewriter } from "./rewrite";

/** No copy of such a declaration is the same type, so the cases must use the answer's own. */
export const isNominal = (statement: string): boolean =>
  /^(export )?(const enum |declare class [^]*\n {2}private |declare const \S+ unique symbol)/.test(
    statement,
  );

function findSymbol(checker: ts.TypeChecker, file: ts.SourceFile, name: string): ts.Symbol {
  if (!isIdentifier(name)) {
    throw new Refusal(
      `An exercise grades one export, and ${code(name)} is not a plain name. Give it one, as in ${code(`export type Props = ${name}`)}.`,
    );
  }
  const module = checker.getSymbolAtLocation(file);
  const declared = topLevelDeclarations(file).get(name)?.[0] as ts.NamedDeclaration | undefined;
  const symbol =
    (module && checker.tryGetMemberInModuleExports(name, module)) ??
    (declared?.name && checker.getSymbolAtLocation(declared.name));
  if (!symbol) throw new Refusal(`There is no type or component named ${code(name)} in this code.`);
  const target = resolveAlias(checker, symbol);
  if (!checker.isUnknownSymbol(target)) return target;
  throw new Refusal(`${code(name)} comes from an import that cannot be resolved. ${HOW_TO_FIX}`);
}

const HOW_TO_FIX =
  "Paste what is missing too, or run `exactly-one exercise` in the project, with its packages installed.";

function describeMissing(name: string, missing: Rewriter["missing"]): string {
  const types = [...missing].map(([type, from]) =>
    from && from !== "./not-pasted" ? `${code(type)} (imported from ${code(from)})` : code(type),
  );
  return `${code(name)} depends on ${allOf(fewOf(types))}, which cannot be resolved, so no answer could be checked against it. ${HOW_TO_FIX}`;
}

/** One file that exports `name`, with all the types that it needs, from whatever file or package. */
export function carry(checker: ts.TypeChecker, file: ts.SourceFile, name: string): string {
  const names = createNames(new Map([[findSymbol(checker, file, name), name]]));
  const rewriter = createRewriter(checker, names);
  const blocks: string[] = [];
  for (const [symbol, local] of names.carried) {
    const statements = declareSymbol(symbol, local, { ...rewriter, checker, names, graded: name });
    const isExported = local === name || statements.some(isNominal);
    blocks.unshift(statements.map((text) => (isExported ? `export ${text}` : text)).join("\n"));
  }
  if (rewriter.missing.size > 0) throw new Refusal(describeMissing(name, rewriter.missing));
  const source = `${[mergeImports(names.imports()), ...blocks].filter(Boolean).join("\n\n")}\n`;
  if (!isTooLarge(source)) return source;
  throw new Refusal(
    `With the types that it needs, ${code(name)} is over ${SOURCE_LIMIT_LABEL}. Make the exercise from a smaller type.`,
  );
}
