import ts from "typescript";
import { symbolOfPrinted } from "../../../compiler/internals";
import { resolveAlias } from "../../grading/declarations";
import type { Names } from "./names";

/** Gives source text in which each name is the one that it has in the carried file. */
export interface Rewriter {
  written(node: ts.Node, start?: number): string;
  inferred(type: ts.Type, flags?: ts.NodeBuilderFlags): string;
  /** Names that lead nowhere, each with the module that it was to come from. */
  missing: Map<string, string | undefined>;
}

const PRINT_FLAGS =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.IgnoreErrors |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;

/** `A.B.C` as its three names. Nothing for any other node. */
function segmentsOf(node: ts.Node): ts.Identifier[] | undefined {
  if (ts.isIdentifier(node)) return [node];
  const [left, right] = ts.isQualifiedName(node)
    ? [node.left, node.right]
    : ts.isPropertyAccessExpression(node)
      ? [node.expression, node.name]
      : [];
  const head = left && segmentsOf(left);
  return head && right && ts.isIdentifier(right) ? [...head, right] : undefined;
}

const isKey = (node: ts.Node): boolean => "name" in node.parent && node.parent.name === node;

export function createRewriter(checker: ts.TypeChecker, names: Names): Rewriter {
  const missing: Rewriter["missing"] = new Map();

  function rename(segments: ts.Identifier[]): string | undefined {
    const words = segments.map(({ text }) => text);
    const symbols = segments.map((segment) => checker.getSymbolAtLocation(segment));
    const [head] = symbols;
    const kept = head && names.keepImport(head);
    if (kept) return [kept, ...words.slice(1)].join(".");
    if (head && checker.isUnknownSymbol(resolveAlias(checker, head))) {
      const from = ts.findAncestor(head.declarations?.[0], ts.isImportDeclaration);
      missing.set(words.join("."), from?.moduleSpecifier.getText().slice(1, -1));
    }
    // What a namespace or a module holds is carried without it.
    for (const [at, symbol] of [...symbols.entries()].reverse()) {
      const name = symbol && names.of(resolveAlias(checker, symbol));
      if (name) return [name, ...words.slice(at + 1)].join(".");
    }
    return undefined;
  }

  function written(root: ts.Node, start = root.getStart()): string {
    const { text } = root.getSourceFile();
    let [result, done] = ["", start];
    const put = (from: number, to: number, name: string | undefined): void => {
      if (name === undefined || from < done) return;
      result += text.slice(done, from) + name;
      done = to;
    };
    const visit = (node: ts.Node): void => {
      if (ts.isImportTypeNode(node) && node.qualifier) {
        const name = rename(segmentsOf(node.qualifier) ?? []);
        if (!name) missing.set(node.qualifier.getText(), node.argument.getText().slice(1, -1));
        put(node.getStart(), node.qualifier.end, name && (node.isTypeOf ? "typeof " : "") + name);
        return node.typeArguments?.forEach(visit);
      }
      const segments = segmentsOf(node);
      if (!segments) return node.forEachChild(visit);
      if (node.parent === root || !isKey(node)) put(node.getStart(), node.end, rename(segments));
    };
    visit(root);
    return result + text.slice(done, root.end);
  }

  const printer = ts.createPrinter(
    { removeComments: true },
    {
      substituteNode(_, node) {
        const symbol = ts.isIdentifier(node) && symbolOfPrinted(node);
        const name = symbol && names.of(resolveAlias(checker, symbol));
        return name ? ts.factory.createIdentifier(name) : node;
      },
    },
  );
  const blank = ts.createSourceFile("printed.ts", "", ts.ScriptTarget.ES2022);

  function inferred(type: ts.Type, flags = ts.NodeBuilderFlags.None): string {
    const node = checker.typeToTypeNode(type, undefined, PRINT_FLAGS | flags);
    return node ? printer.printNode(ts.EmitHint.Unspecified, node, blank) : "unknown";
  }

  return { written, inferred, missing };
}
