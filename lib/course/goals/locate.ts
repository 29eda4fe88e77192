import ts from "typescript";
import { findNodes, lineAt } from "../../compiler/syntax";
import { shapeOf } from "../grading/declarations";
import { bodyOf, isStep, nameOf, markedNode, scopeOf, wordsIn } from "./shape";
import type { Mark } from "./types";

/** Code of the reader's that may be what has become of a marked line. */
export interface Place {
  node: ts.Node;
  end: number;
}

interface Search {
  /** The marked node, in the starter. */
  original: ts.Node;
  start: ts.SourceFile;
  /** The reader's code. */
  file: ts.SourceFile;
}

function quote(node: ts.Node): string {
  const [first = "", ...rest] = node.getText().replace(/;$/, "").split("\n");
  const isCut = rest.length > 0 || first.length > 44;
  return `\`${first.slice(0, 44).trimEnd().replaceAll("`", "'")}${isCut ? "…" : ""}\``;
}

function roleOf(node: ts.Node): string | number {
  if (isStep(node)) return "statement";
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)) return "element";
  if (ts.isTypeElement(node)) return "member";
  return ts.isTypeNode(node) ? "type" : node.parent.kind;
}

function peersIn(file: ts.SourceFile, original: ts.Node): ts.Node[] {
  const [role, scope] = [roleOf(original), scopeOf(original)];
  return findNodes(
    file,
    (node) => node !== file && roleOf(node) === role && scopeOf(node) === scope,
  );
}

function findUnchanged({ original, start, file }: Search): Place[] | string {
  const body = bodyOf(original);
  const isSignature = body && lineAt(start, body.end) > lineAt(start, original.getStart());
  const skipped = (node: ts.Node): ts.Node | undefined => (isSignature ? bodyOf(node) : undefined);
  const shape = (node: ts.Node): string => shapeOf(node, (part) => part === skipped(node));
  const wanted = shape(original);
  const copiesIn = (root: ts.SourceFile): ts.Node[] =>
    peersIn(root, original).filter((node) => shape(node) === wanted);
  const [before, now] = [copiesIn(start), copiesIn(file)];
  if (now.length < before.length) {
    const scope = scopeOf(original);
    return `Do not change or remove ${quote(original)}${scope && ` in \`${scope}\``}.`;
  }
  // The same line may stand in two branches, and be marked differently in each.
  const index = before.indexOf(original);
  return (now.length === before.length ? now.slice(index, index + 1) : now).map((node) => ({
    node,
    end: skipped(node)?.pos ?? node.end,
  }));
}

function findEdited(
  { original, start, file }: Search,
  mark: Mark,
  taken: ts.Node[],
): Place[] | string {
  const outline = (node: ts.Node): string => shapeOf(node, isStep);
  const identity = (node: ts.Node): string => nameOf(node)?.text ?? outline(node);
  const others = peersIn(start, original).filter(
    ({ pos, end }) => pos < original.pos || end > original.end,
  );
  const theirs = new Set(others.map(identity));
  theirs.delete(identity(original));
  const edited = peersIn(file, original).filter(
    (node) => !theirs.has(identity(node)) && !taken.includes(node),
  );
  const name = nameOf(original)?.text;
  const namesakes = edited.filter((node) => name && nameOf(node)?.text === name);
  const mustKeepName =
    mark.outcome === "be" || (name && !scopeOf(original) && !ts.isVariableStatement(original));
  if (mustKeepName && namesakes.length === 0) return `Keep a declaration of \`${name}\`.`;

  const missingFrom = (nodes: ts.Node[]): string | undefined => {
    const found = nodes.flatMap(wordsIn);
    return mark.words?.find((word) => !found.includes(word));
  };
  const own = namesakes.length > 0 ? namesakes : edited;
  const toPlace = (node: ts.Node): Place => ({ node, end: node.end });
  const whole = own.filter((node) => missingFrom([node]) === undefined);
  if (whole.length > 0) return whole.map(toPlace);

  // What has to compile may have been split up, or moved into a new helper.
  const known = start.statements.map((statement) => nameOf(statement)?.text);
  const helpers = file.statements.filter(
    (node) => nameOf(node) && !known.includes(nameOf(node)?.text),
  );
  const parts = namesakes.length > 0 && !scopeOf(original) ? namesakes : edited;
  const missing = missingFrom(mark.outcome === "fail" ? own.slice(0, 1) : [...parts, ...helpers]);
  const [first] = own;
  if (!first) return `Edit ${quote(original)}, but do not delete it.`;
  if (missing === undefined) return [toPlace(first)];
  return `Line ${lineAt(file, first.getStart())} must use \`${missing}\`.`;
}

/** Follows each marked line into the reader's code, or says why one cannot be found there. */
export function locate(
  marks: Mark[],
  start: ts.SourceFile,
  file: ts.SourceFile,
): Map<Mark, Place[]> | string {
  const located = new Map<Mark, Place[]>();
  const taken: ts.Node[] = [];
  // Lines that stay go first, so that none is mistaken for an edited one.
  for (const mark of [...marks].sort((a, b) => Number(!!a.words) - Number(!!b.words))) {
    const original = markedNode(start, mark.line);
    if (!original) return `The mark on line ${mark.line} is not on a line of code.`;
    const search = { original, start, file };
    const places = mark.words ? findEdited(search, mark, taken) : findUnchanged(search);
    if (typeof places === "string") return places;
    located.set(mark, places);
    taken.push(...places.slice(0, 1).map(({ node }) => node));
  }
  return located;
}
