// For an example in a team's lesson: declarations to stand in for what it imports from the project.
import ts from "typescript";
import { findNodes, lineAt } from "../../../compiler/syntax";
import { IMPORTABLE_MODULES } from "../../../compiler/type-packs";
import { allOf, code, fewOf } from "../../../props/messages";
import { resolveAlias } from "../../grading/declarations";
import { declareSymbol } from "./declare";
import { createNames, mergeImports } from "./names";
import { createRewriter } from "./rewrite";

export interface CarriedImports {
  declarations: string;
  /** For each file, the lines of the imports that the declarations replace, from 1. */
  replaced: number[][];
  /** `file` is an index. With any of these, the declarations are incomplete. */
  problems: { file: number; line: number; message: string }[];
}

function importsOf(file: ts.SourceFile): ts.ImportDeclaration[] {
  return file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) =>
      IMPORTABLE_MODULES.every((name) => name !== moduleSpecifier.getText().slice(1, -1)),
    );
}

function bindingsOf({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const { name, namedBindings: named } = importClause ?? {};
  const others = named && (ts.isNamespaceImport(named) ? [named] : named.elements);
  return [...(name ? [name] : []), ...(others ?? []).map((each) => each.name)];
}

/** An import is removed with its lines, which must not take other code along. */
function sharesLine(statement: ts.ImportDeclaration): boolean {
  const file = statement.getSourceFile();
  const at = file.statements.indexOf(statement);
  const touch = (first?: ts.Node, second?: ts.Node): boolean =>
    !!first && !!second && lineAt(file, first.end) === lineAt(file, second.getStart());
  return touch(file.statements[at - 1], statement) || touch(statement, file.statements[at + 1]);
}

/** The names that an example declares, at any depth. A copied helper must not take one. */
function namesDeclaredIn(file: ts.SourceFile): string[] {
  return findNodes(file, ts.isIdentifier)
    .filter((node) => ts.getNameOfDeclaration(node.parent as ts.Declaration) === node)
    .filter(({ parent }) => !ts.isPropertyAccessExpression(parent))
    .map(({ text }) => text);
}

/** Each `B` in an `A.B` of the files. */
function membersUsed(files: ts.SourceFile[], holder: string): string[] {
  return files
    .flatMap((file) => findNodes(file, ts.isIdentifier))
    .filter(({ text }) => text === holder)
    .flatMap(({ parent }) => {
      if (ts.isQualifiedName(parent)) return parent.right.text;
      return ts.isPropertyAccessExpression(parent) ? parent.name.text : [];
    });
}

/** `files` are an example and, for a goal, its solution. The two share one set of declarations. */
export function carryImports(checker: ts.TypeChecker, files: ts.SourceFile[]): CarriedImports {
  const problems: CarriedImports["problems"] = [];
  function report(node: ts.Node, message: string): void {
    const file = node.getSourceFile();
    problems.push({ file: files.indexOf(file), line: lineAt(file, node.getStart()), message });
  }

  const imports = files.flatMap(importsOf);
  const bound = new Map<string, ts.Symbol>();
  for (const statement of imports) {
    const from = statement.moduleSpecifier.getText().slice(1, -1);
    const bindings = bindingsOf(statement);
    if (sharesLine(statement)) report(statement, "Put this import on a line of its own.");
    if (bindings.length > 0 && !checker.getSymbolAtLocation(statement.moduleSpecifier)) {
      report(
        statement,
        `Cannot find the types of ${code(from)}. A relative path starts at the lesson's folder, and a package must be installed.`,
      );
      continue;
    }
    for (const binding of bindings) {
      const alias = checker.getSymbolAtLocation(binding);
      const target = alias && resolveAlias(checker, alias);
      if (target && !checker.isUnknownSymbol(target)) bound.set(binding.text, target);
      else report(binding, `${code(from)} does not export ${code(binding.text)}.`);
    }
  }

  const isNamespace = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.every((node) => ts.isSourceFile(node) || ts.isModuleDeclaration(node));
  const roots = [...bound].filter(([, symbol]) => !isNamespace(symbol));
  const names = createNames(
    new Map(roots.map(([name, symbol]) => [symbol, name])),
    files.flatMap(namesDeclaredIn),
  );
  const rewriter = createRewriter(checker, names);

  // Such as `Menu.Item`, whether `Menu` is a module, a namespace or a function with properties.
  const namespaces = [...bound].flatMap(([name, symbol]) => {
    const isFunction = checker.getTypeOfSymbol(symbol).symbol?.flags & ts.SymbolFlags.Function;
    const members = [...new Set(membersUsed(files, name))].flatMap((member) => {
      const exported =
        symbol.flags & ts.SymbolFlags.Module && checker.tryGetMemberInModuleExports(member, symbol);
      const copy = exported && names.of(resolveAlias(checker, exported));
      if (copy) return `  export { ${copy} as ${member} };\n`;
      const property = isFunction && checker.getTypeOfSymbol(symbol).getProperty(member);
      const type = property && rewriter.inferred(checker.getTypeOfSymbol(property));
      return type ? `  export const ${member}: ${type};\n` : [];
    });
    return members.length > 0 ? `declare namespace ${name} {\n${members.join("")}}` : [];
  });

  const blocks: string[] = [];
  for (const [symbol, local] of names.carried) {
    const statements = declareSymbol(symbol, local, { ...rewriter, checker, names });
    // Such as `export default memo(Tag)`, which is an expression with no declaration to copy.
    const byType = (): string =>
      `declare const ${local}: ${rewriter.inferred(checker.getTypeOfSymbol(symbol))};`;
    blocks.unshift(statements.length > 0 ? statements.join("\n") : byType());
  }
  if (imports[0] && rewriter.missing.size > 0) {
    const types = [...rewriter.missing].map(
      ([type, from]) => code(type) + (from ? ` (imported from ${code(from)})` : ""),
    );
    report(
      imports[0],
      `What this example imports depends on ${allOf(fewOf(types))}, which cannot be resolved. Install the project's packages.`,
    );
  }
  return {
    declarations: [mergeImports(names.imports()), ...blocks, ...namespaces]
      .filter(Boolean)
      .join("\n"),
    replaced: files.map((file) =>
      importsOf(file).flatMap((statement) => {
        const [first, last] = [lineAt(file, statement.getStart()), lineAt(file, statement.end)];
        return Array.from({ length: last - first + 1 }, (_, index) => first + index);
      }),
    ),
    problems,
  };
}
