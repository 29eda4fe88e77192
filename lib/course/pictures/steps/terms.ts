import ts from "typescript";
import type { Compiler } from "../../../compiler/compiler";
import { openSnippet } from "../../../compiler/open-snippet";
import type { Snippet } from "../../../compiler/snippet";
import { parse } from "../../../compiler/syntax";
import { firstSyntaxError } from "../../../compiler/internals";
import { layOut } from "./layout";

const declare = (types: string[]): string =>
  types.map((text, index) => `\ntype $${index} = ${text};`).join("");

const typesAtEnd = (file: ts.SourceFile, count: number): ts.TypeNode[] =>
  file.statements
    .slice(-count)
    .filter(ts.isTypeAliasDeclaration)
    .map(({ type }) => type);

/** What stands in brackets after this comment counts as changed. */
export const CHANGED = "/*changed*/";

export function partsOf(text: string): string[] {
  const [node] = typesAtEnd(parse(declare([text])), 1);
  const isChanged = (part: ts.Node): boolean =>
    part !== node && part.getFullText().trimStart().startsWith(CHANGED);
  return node ? layOut(node, isChanged) : [text];
}

export interface Terms {
  program: ts.Program;
  checker: ts.TypeChecker;
  /** Both are empty if any of the texts is no type. */
  nodes: ts.TypeNode[];
  values: ts.Type[];
}

/** Compiles the texts of some types at the end of the reader's code. */
export function compileTerms(compiler: Compiler, snippet: Snippet, types: string[]): Terms {
  const source = snippet.source + declare(types);
  const { program, checker, sourceFile } = openSnippet(compiler, { ...snippet, source });
  const nodes = firstSyntaxError(sourceFile) ? [] : typesAtEnd(sourceFile, types.length);
  return {
    program,
    checker,
    nodes,
    values: nodes.map((node) => checker.getTypeFromTypeNode(node)),
  };
}
