// Collects the edits of one fix. Writers read types from the reading, whose file may be a copy with
// its unresolved imports rewritten, and always read and edit text in the real file.
import ts from "typescript";
import { applyEdits } from "../../compiler/editing/text-edit";
import { lineAt } from "../../compiler/syntax";
import type { Blocker, Clause } from "../model";
import { defaultExportOf, topLevelDeclarations, type Reading } from "../read";
import type { FileEdit } from "./changes";
import type { Route } from "./route";

/** What a writer knows of the component that it fixes. */
export interface Site {
  reading: Reading;
  /** In the reading's program. */
  route: Route;
  /** The program of the real files. */
  program: ts.Program;
  /** The same node in the real file. */
  real<Node extends ts.Node>(node: Node): Node;
  /** Whether another component, declared by this node, has the same rule. */
  hasRule(declaration: ts.Node, clause: Clause): boolean;
}

/** Thrown by a writer that cannot make its edit. */
export class Unfixable extends Error {
  readonly blocker: Blocker;
  constructor(blocker: Blocker = { kind: "no-edit" }) {
    super(blocker.kind);
    this.blocker = blocker;
  }
}

export interface Rewrite {
  edits: FileEdit[];
  /** With the edits made so far inside it. */
  textOf(node: ts.Node, range?: ts.TextRange): string;
  /** Takes the place of the edits inside it, so build `text` with `textOf`. */
  replace(node: ts.Node, text: string, range?: ts.TextRange): void;
  insert(file: ts.SourceFile, position: number, text: string): void;
}

export function createRewrite(): Rewrite {
  const edits: FileEdit[] = [];
  const spanOf = (node: ts.Node, range?: ts.TextRange): Omit<FileEdit, "text"> => ({
    path: node.getSourceFile().fileName,
    start: range?.pos ?? node.getStart(),
    end: range?.end ?? node.end,
  });
  const inside = ({ path, start, end }: Omit<FileEdit, "text">): FileEdit[] =>
    edits.filter(
      (edit) => edit.path === path && start <= edit.start && edit.end <= end && edit.end > start,
    );
  return {
    edits,
    textOf(node, range) {
      const span = spanOf(node, range);
      const text = node.getSourceFile().text.slice(span.start, span.end);
      return applyEdits(text, inside(span), span.start);
    },
    replace(node, text, range) {
      const span = spanOf(node, range);
      for (const edit of inside(span)) edits.splice(edits.indexOf(edit), 1);
      const overlaps = ({ path, start, end }: FileEdit): boolean =>
        path === span.path && start < span.end && span.start < end;
      if (edits.some(overlaps)) throw new Unfixable();
      edits.push({ ...span, text });
    },
    insert({ fileName: path }, start, text) {
      const isThere = edits.some(
        (edit) => edit.path === path && edit.start === start && edit.text === text,
      );
      if (!isThere) edits.push({ path, start, end: start, text });
    },
  };
}

/** One way to fix a finding. It throws `Unfixable` if it does not apply. */
export interface Writer {
  (rewrite: Rewrite): void;
  /** If set, it is worth compiling only after an edit has failed in one of these ways. */
  helpsWith?: Blocker["kind"][];
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children.filter((child) => !ts.isModifier(child));
}

/** The copy keeps each statement on its line, and replaces only whole types and `export default`. */
export function createRealNodes(
  { source, hiddenLines }: Reading,
  file: ts.SourceFile,
): Site["real"] {
  const onLine = (from: ts.SourceFile, line: number): ts.Node[] =>
    from.statements.filter((statement) => lineAt(from, statement.getStart()) === line);
  const { node: exported = file, name = "" } = defaultExportOf(file) ?? {};
  const named = topLevelDeclarations(source).get(name)?.find(ts.isVariableDeclaration);
  function find(node: ts.Node): ts.Node | undefined {
    if (named && node === named.initializer)
      return ts.isExportAssignment(exported) ? exported.expression : exported;
    if (node === named) return exported;
    if (node.parent !== source) {
      const parent = find(node.parent);
      return parent && childrenOf(parent)[childrenOf(node.parent).indexOf(node)];
    }
    const line = lineAt(source, node.getStart());
    return onLine(file, line - hiddenLines)[onLine(source, line).indexOf(node)];
  }
  return (node) => {
    if (node.getSourceFile() !== source) return node;
    const found = find(node);
    if (!found || (found.kind !== node.kind && found !== exported)) throw new Unfixable();
    return found as typeof node;
  };
}
