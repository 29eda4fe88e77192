import ts from "typescript";
import { parse } from "../../compiler/syntax";
import { referencesIn, topLevelDeclarations } from "../../props/read";
import { unique } from "../../support/lists";
import { mergeImports } from "./carry/names";

export interface Given {
  name: string;
  text: string;
  isImport: boolean;
}

/** Finds the declarations that some types need, in source order. The graded export is never one. */
export type FindGivens = (types: string[]) => Given[];

function textOf(node: ts.Node): string {
  const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier.getText();
  if (from)
    return `import ${ts.isImportSpecifier(node) ? `{ ${node.getText()} }` : node.getText()} from ${from};`;
  return (ts.isVariableDeclaration(node) ? node.parent.parent : node).getText();
}

export function createGivens(source: string, exportName: string): FindGivens {
  const declared = [...topLevelDeclarations(parse(source))]
    .filter(([name]) => name !== exportName)
    .map(([name, nodes]) => ({
      name,
      text: nodes.map(textOf).join("\n"),
      isImport: nodes.some((node) => ts.findAncestor(node, ts.isImportDeclaration)),
      uses: nodes.flatMap(referencesIn),
    }));
  const uses = new Map(declared.map((each) => [each.name, each.uses]));
  const known = new Map<string, string[]>();
  const namesIn = (type: string): string[] => {
    const names = known.get(type) ?? referencesIn(parse(`type _ = ${type}`));
    known.set(type, names);
    return names;
  };
  return (types) => {
    const reached = new Set(unique(types).flatMap(namesIn));
    for (const name of reached) uses.get(name)?.forEach((next) => reached.add(next));
    return declared.filter(({ name }) => reached.has(name));
  };
}

/** The top of a file: its imports, and then each declaration. */
export function writeGivens(givens: Given[], imports: string[] = []): string[] {
  const lines = [...givens.filter(({ isImport }) => isImport).map(({ text }) => text), ...imports];
  const others = givens.filter(({ isImport }) => !isImport).map(({ text }) => text);
  return [mergeImports(lines), ...others].filter(Boolean);
}
