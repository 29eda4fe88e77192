import ts from "typescript";
import { remember } from "../support/remember";
import type { Span } from "./snippet";

export interface Comment extends Span {
  text: string;
}

export function parse(source: string, extension = ".tsx"): ts.SourceFile {
  return ts.createSourceFile(`parsed${extension}`, source, ts.ScriptTarget.ES2022, true);
}

/** Every node under `root` that passes the test, in source order. */
export function findNodes<T extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is T,
): T[];
export function findNodes(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[];
export function findNodes(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** The innermost node that covers the offset. */
export function nodeAt(root: ts.Node, offset: number): ts.Node {
  const child = root.forEachChild((node) =>
    node.getStart() <= offset && offset < node.end ? node : undefined,
  );
  return child ? nodeAt(child, offset) : root;
}

/** Real comments only: the same characters in a string, a template or JSX text are left out. */
export function findComments(file: ts.SourceFile): Comment[] {
  const comments: Comment[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    if (!ts.isToken(node)) return node.getChildren(file).forEach(visit);
    const ranges = [
      ...(ts.getTrailingCommentRanges(file.text, node.pos) ?? []),
      ...(ts.getLeadingCommentRanges(file.text, node.pos) ?? []),
    ];
    for (const { pos, end } of ranges) {
      const isNew = pos >= (comments.at(-1)?.end ?? 0);
      if (isNew) comments.push({ start: pos, end, text: file.text.slice(pos, end) });
    }
  };
  visit(file);
  return comments;
}

/** Counted from 1. */
export function lineAt(file: ts.SourceFile, offset: number): number {
  return file.getLineAndCharacterOfPosition(offset).line + 1;
}

/** The string in every import, re-export, `import()` and `import x = require()`. */
export const findModuleSpecifiers = /* @__PURE__ */ remember(
  (file: ts.SourceFile): readonly ts.StringLiteralLike[] => {
    return findNodes(file, ts.isStringLiteralLike).filter(({ parent }) => {
      if (ts.isCallExpression(parent))
        return parent.expression.kind === ts.SyntaxKind.ImportKeyword;
      if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent);
      return (
        ts.isImportDeclaration(parent) ||
        ts.isExportDeclaration(parent) ||
        ts.isExternalModuleReference(parent)
      );
    });
  },
);

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}
