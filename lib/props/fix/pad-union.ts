// Adds `?: never` to the members of a union, or to overloads, for the props that only others take.
import ts from "typescript";
import { isIdentifier } from "../messages";
import { partsOf } from "../read";
import {
  endOfLineComments,
  indentAt,
  inlineSeparator,
  isObjectType,
  objectBlock,
  objectOnOneLine,
  piecesOf,
  propLines,
  requote,
  separatorOf,
  startsLine,
  styleOf,
  type ObjectType,
  type PropText,
} from "./layout";
import type { Rewrite, Site, Writer } from "./rewrite";
import {
  declarationsAt,
  isNamedType,
  isOwnFile,
  isReference,
  nameIn,
  referencesTo,
  withoutParentheses,
} from "./route";

interface Branch {
  node: ts.Node;
  members: ts.Type[];
}

export const branchesOf = (nodes: readonly ts.Node[], checker: ts.TypeChecker): Branch[] =>
  nodes.flatMap((node) => {
    const members = partsOf(checker.getTypeAtLocation(node));
    const { Object, Intersection } = ts.TypeFlags;
    return members.some(({ flags }) => flags & (Object | Intersection)) ? [{ node, members }] : [];
  });

function addProps(object: ObjectType, props: PropText[], rewrite: Rewrite): void {
  const [file, style] = [object.getSourceFile(), styleOf(object)];
  const last = object.members.at(-1);
  if (last && startsLine(last)) {
    const own = { ...style, separator: separatorOf(last) };
    const lines = props.map((prop) => propLines(prop, indentAt(last), own)).join("");
    return rewrite.insert(file, endOfLineComments(file, last.end), lines);
  }
  const braces = { pos: object.members.pos - 1, end: object.end };
  const { head, members, tail } = piecesOf(object);
  const isBare = [
    head.slice(1),
    tail.slice(0, -1),
    ...members.flatMap((each) => [each.before, each.after]),
  ].every((text) => text.trim() === "");
  const mark = separatorOf(object.members[0] ?? object).replace(/^$/, inlineSeparator(style));
  const added = props.map(({ code }) => code).join(`${mark} `);
  const lineEnd = file.getLineEndOfPosition(object.end);
  const lineStart = file.text.lastIndexOf("\n", braces.pos) + 1;
  const isOwnLine = /^\s*\| $/.test(file.text.slice(lineStart, braces.pos));
  if (isBare && isOwnLine && lineEnd - lineStart + added.length + 2 > style.width) {
    const all = [
      ...members.map(({ node }) => ({ code: node.getText().replace(/[;,]$/, "") })),
      ...props,
    ];
    const outer = `${indentAt(object)}  `;
    const inner = style.unit === "\t" ? `${indentAt(object)}\t\t` : outer + style.unit;
    return rewrite.replace(object, objectBlock(all, inner, outer, style), braces);
  }
  if (last)
    rewrite.insert(file, last.end, separatorOf(last) ? ` ${added}${mark}` : `${mark} ${added}`);
  else rewrite.insert(file, object.members.pos, style.space + added + style.space);
}

/** The object type that belongs to this member alone, if it has one. */
function ownObject(written: ts.Node, site: Site): ObjectType | undefined {
  const node = withoutParentheses(written);
  if (isObjectType(node)) return node;
  if (ts.isTypeAliasDeclaration(node)) return ownObject(node.type, site);
  if (ts.isIntersectionTypeNode(node)) {
    const parts = [...node.types.filter(ts.isTypeLiteralNode).reverse(), ...node.types];
    return parts.flatMap((part) => ownObject(part, site) ?? [])[0];
  }
  const [declaration, other] = isReference(node)
    ? declarationsAt(nameIn(node), site.program.getTypeChecker())
    : [];
  if (!declaration || other || !isNamedType(declaration) || !isOwnFile(declaration.getSourceFile()))
    return undefined;
  // A type guard or a variable may name it too. Another type or a parameter would be changed by it.
  const isHarmless = ({ parent }: ts.Node): boolean =>
    ts.isTypePredicateNode(parent) ||
    ts.isAsExpression(parent) ||
    ts.isIndexedAccessTypeNode(parent);
  const uses = referencesTo(declaration, site.program);
  return uses.every((use) => use === node || isHarmless(use))
    ? ownObject(declaration, site)
    : undefined;
}

/** Forbids props in one member, which is a node of the reading's program. */
export function addNever(member: ts.Node, names: string[], site: Site, rewrite: Rewrite): void {
  if (names.length === 0) return;
  const node = site.real(member);
  const object = ownObject(node, site);
  const style = styleOf(object ?? node);
  const props = names.map((name) => ({
    code: `${isIdentifier(name) ? name : requote(JSON.stringify(name), style)}?: never`,
  }));
  if (object) return addProps(object, props, rewrite);
  const indent = indentAt(node) + (ts.isUnionTypeNode(node.parent) ? "  " : "");
  const line = objectOnOneLine(props, style) ?? "";
  const added =
    line.length < style.width / 1.5 ? line : objectBlock(props, indent + style.unit, indent, style);
  const own = rewrite.textOf(node);
  const text = `${ts.isUnionTypeNode(node) ? `(${own})` : own} & ${added}`;
  rewrite.replace(node, ts.isUnionTypeNode(node.parent) ? `(${text})` : text);
}

/** The props type of each overload. The implementation's is not one of them. */
function overloadsOf({ route, reading: { receiver } }: Site): ts.Node[] {
  const position = receiver.kind === "function" ? receiver.position : 0;
  const signatures = [
    ...route.values.filter((node) => ts.isFunctionDeclaration(node) && !node.body),
    ...route.types
      .filter(isObjectType)
      .flatMap(({ members }) => members.filter(ts.isCallSignatureDeclaration)),
  ];
  return signatures
    .filter(ts.isFunctionLike)
    .flatMap((each) => each.parameters[position]?.type ?? []);
}

export function padUnion(names: string[], site: Site): Writer {
  const { checker } = site.reading;
  return (rewrite) => {
    const unions = site.route.types.filter(ts.isUnionTypeNode).map(({ types }) => types);
    // Inner unions first, since the text of an outer member includes theirs.
    for (const nodes of [overloadsOf(site), ...unions].reverse()) {
      const branches = branchesOf(nodes, checker);
      const has = ({ members }: Branch, name: string): boolean =>
        members.some((member) => member.getProperty(name));
      const taken = names.filter((name) => branches.some((branch) => has(branch, name)));
      for (const branch of branches)
        addNever(
          branch.node,
          taken.filter((name) => !has(branch, name)),
          site,
          rewrite,
        );
    }
  };
}
