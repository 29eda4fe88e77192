import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { openSnippet } from "../../compiler/open-snippet";
import type { Snippet } from "../../compiler/snippet";
import { findNodes, parse } from "../../compiler/syntax";
import { firstSyntaxError } from "../../compiler/internals";
import { openingsIn, type Opening } from "./branches";
import { nameMembers } from "./member-names";
import { membersOf } from "./steps/print-type";
import type { Drawn, Narrowing } from "./types";

const MAX_MEMBERS = 8;
const MAX_BRANCHES = 24;

const isNamed = (node: ts.Node, name?: string): boolean =>
  (node as ts.NamedDeclaration).name?.getText() === name;

/** Where the value first exists, and the code after that. `Alert.props` looks only inside `Alert`. */
function findStart(
  file: ts.SourceFile,
  subject: string,
): { value: string; at: ts.Node | number; scope: ts.Node[] } | undefined {
  const [first, ...rest] = subject.split(".");
  const owner = findNodes(file, ts.isFunctionLike).find(
    (node) =>
      rest.length > 0 &&
      isNamed(ts.findAncestor(node, (up) => "name" in up && !!up.name) ?? node, first),
  );
  const path = owner ? rest : [first, ...rest];
  const starts = findNodes(
    owner ?? file,
    (node) =>
      (ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node)) &&
      isNamed(node, path[0]),
  ).flatMap((node) => {
    const value = path.join(".");
    const holder = ts.findAncestor(node, (up) => ts.isParameter(up) || ts.isVariableStatement(up));
    if (!holder) return [];
    const { parent } = holder;
    if (ts.isParameter(holder)) {
      const body = "body" in parent ? (parent.body as ts.Node | undefined) : undefined;
      return body
        ? { value, at: ts.isBlock(body) ? body.statements.pos : body, scope: [body] }
        : [];
    }
    const siblings = "statements" in parent ? (parent.statements as readonly ts.Node[]) : [];
    return { value, at: holder.end, scope: siblings.filter(({ pos }) => pos >= holder.end) };
  });
  return starts.find(({ scope }) => scope.some((node) => openingsIn(node).length > 0)) ?? starts[0];
}

/** The source with a read of the value at each opening, as `probe[INDEX, value]`. */
function withProbes(source: string, value: string, openings: Opening[]): string {
  const inserts = openings.flatMap(({ at }, index): [number, string][] => {
    const probe = `probe$[${index}, ${value}]`;
    if (typeof at === "number") return [[at, `;${probe};`]];
    const [open, close] = ts.isStatement(at) ? [`{${probe};`, "}"] : [`(${probe},`, ")"];
    return [
      [at.getStart(), open],
      [at.end - 0.5, close],
    ];
  });
  // Where several meet, what closes comes before what opens, and the inner closes first.
  const ordered = inserts
    .map(([offset, text], index) => ({ offset, text, rank: offset % 1 ? -index : index }))
    .sort((a, b) => b.offset - a.offset || b.rank - a.rank);
  return ordered.reduce(
    (text, insert) =>
      text.slice(0, Math.ceil(insert.offset)) + insert.text + text.slice(Math.ceil(insert.offset)),
    source,
  );
}

/** Which members of a union remain in each branch, by asking the compiler at the start of each. */
export function traceNarrowing(
  compiler: Compiler,
  snippet: Snippet,
  subject: string,
): Drawn<Narrowing> {
  const file = parse(snippet.source);
  if (firstSyntaxError(file)) return { message: "Fix the syntax error to update the drawing." };
  const start = findStart(file, subject);
  if (!start) return { message: `There is no parameter or variable \`${subject}\` to follow.` };
  const { value, at, scope } = start;
  const openings = [
    { label: `\`${value}\` at the start`, depth: 0, at },
    ...scope.flatMap((node) => openingsIn(node, 1)),
  ].slice(0, MAX_BRANCHES);

  const source = withProbes(snippet.source, value, openings);
  const { checker, sourceFile } = openSnippet(compiler, { ...snippet, source });
  const types: ts.Type[][] = [];
  for (const { expression, argumentExpression: pair } of findNodes(
    sourceFile,
    ts.isElementAccessExpression,
  )) {
    if (expression.getText() !== "probe$" || !ts.isBinaryExpression(pair)) continue;
    types[Number(pair.left.getText())] = membersOf(checker.getTypeAtLocation(pair.right));
  }

  const [members = []] = types;
  if (members.length < 2)
    return { message: `\`${value}\` is not a union, so it has no members to rule out.` };
  if (members.length > MAX_MEMBERS)
    return { message: `\`${value}\` has ${members.length} members, which is too many to draw.` };
  // A check may also make a member more exact, as `in` does, without ruling it out.
  const origins = (type: ts.Type): ts.Type[] => {
    const same = members.filter(
      (m) => m === type || (type.isIntersection() && type.types.includes(m)),
    );
    return same.length > 0 ? same : members.filter((m) => checker.isTypeAssignableTo(type, m));
  };
  const branches = openings.map(({ label, depth }, index) => {
    const left = (types[index] ?? members).flatMap(origins);
    return { label, depth, remains: members.map((member) => left.includes(member)) };
  });
  return { picture: { members: nameMembers(checker, members), branches } };
}
