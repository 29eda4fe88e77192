// Lays out new types as Prettier would, in the indentation and punctuation of the file.
import ts from "typescript";
import { findNodes } from "../../compiler/syntax";
import { groupBy } from "../../support/lists";

export interface Style {
  /** One level of indentation. */
  unit: string;
  quote: string;
  /** What ends a statement. */
  semicolon: string;
  /** What ends a prop that has a line of its own. */
  separator: string;
  /** What stands inside braces on one line. */
  space: string;
  width: number;
}

export type ObjectType = ts.TypeLiteralNode | ts.InterfaceDeclaration;

export const isObjectType = (node: ts.Node): node is ObjectType =>
  ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node);

/** A prop's source text, without its separator. Lines after the first have no base indentation. */
export interface PropText {
  code: string;
  /** The comments above it, and the one after it on its line. */
  above?: string;
  after?: string;
}

function mostCommon(items: string[], fallback: string): string {
  const [most] = groupBy(items, String).sort((a, b) => b.length - a.length);
  return most?.[0] ?? fallback;
}

export const isMultiline = (node: ts.Node): boolean => node.getText().includes("\n");
export const separatorOf = (node: ts.Node): string => /[;,]$/.exec(node.getText())?.[0] ?? "";

function lineBefore(node: ts.Node): string {
  const [{ text }, start] = [node.getSourceFile(), node.getStart()];
  return text.slice(text.lastIndexOf("\n", start - 1) + 1, start);
}

export const indentAt = (node: ts.Node): string => /^[ \t]*/.exec(lineBefore(node))?.[0] ?? "";
export const startsLine = (node: ts.Node): boolean => lineBefore(node).trim() === "";

const styles = new WeakMap<ts.SourceFile, Style>();

function readStyle(file: ts.SourceFile): Style {
  const lines = file.text.split("\n");
  const indented = findNodes(
    file,
    (node) =>
      ts.isTypeElement(node) ||
      ts.isClassElement(node) ||
      ts.isStatement(node) ||
      ts.isJsxElement(node),
  )
    .filter((node) => startsLine(node))
    .map(indentAt)
    .filter(Boolean)
    .sort((a, b) => a.length - b.length);
  const strings = findNodes(file, ts.isStringLiteral).filter(
    ({ parent }) => !ts.isJsxAttribute(parent),
  );
  const statements = findNodes(
    file,
    (node) =>
      ts.isImportDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isVariableStatement(node) ||
      ts.isReturnStatement(node),
  );
  const semicolon = mostCommon(statements.map(separatorOf), ";");
  const props = findNodes(file, ts.isPropertySignature).filter(startsLine);
  const braces = findNodes(
    file,
    (node) =>
      ts.isTypeLiteralNode(node) || ts.isNamedImports(node) || ts.isObjectBindingPattern(node),
  ).filter((node) => !isMultiline(node));
  const codeLines = lines.filter((line) => !/["'`]|^\s*(\/|\*)/.test(line));
  return {
    unit: indented[0] ?? "  ",
    quote: mostCommon(
      strings.map((node) => node.getText().charAt(0)),
      '"',
    ),
    semicolon,
    separator: mostCommon(props.map(separatorOf), semicolon),
    space: mostCommon(
      braces.map((node) => (node.getText().startsWith("{ ") ? " " : "")),
      " ",
    ),
    width: codeLines.some(({ length }) => length > 80) ? 100 : 80,
  };
}

export function styleOf(node: ts.Node): Style {
  const file = node.getSourceFile();
  const style = styles.get(file) ?? readStyle(file);
  styles.set(file, style);
  return style;
}

/** A literal in the file's quotes. Any but a string is left as it is. */
export function requote(literal: string, { quote }: Style): string {
  if (quote === '"' || !literal.startsWith('"')) return literal;
  return `'${literal.slice(1, -1).replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
}

const indentRest = (text: string, indent: string): string =>
  text.replace(/\n(?=[^\n])/g, `\n${indent}`);

export const outdentRest = (text: string, indent: string): string =>
  text.replaceAll(`\n${indent}`, "\n");

export const inlineSeparator = ({ separator }: Style): string => separator || ";";

/** `undefined` if a comment or a line break rules that out. */
export function objectOnOneLine(props: PropText[], style: Style): string | undefined {
  if (props.some(({ code, above, after }) => above || after || code.includes("\n")))
    return undefined;
  const codes = props.map(({ code }) => code).join(`${inlineSeparator(style)} `);
  return `{${style.space}${codes}${style.space}}`;
}

export function propLines({ code, above, after }: PropText, indent: string, style: Style): string {
  const text = `${above ? `${above}\n` : ""}${code}${style.separator}${after ? ` ${after}` : ""}`;
  return `\n${indent}${indentRest(text, indent)}`;
}

/** The props have the indentation `inner`, and the closing brace has `outer`. */
export function objectBlock(props: PropText[], inner: string, outer: string, style: Style): string {
  return `{${props.map((prop) => propLines(prop, inner, style)).join("")}\n${outer}}`;
}

/** A union in parentheses, to follow `&` on a line that has this indentation. */
export function unionText(members: PropText[][], indent: string, style: Style): string {
  const { unit, width } = style;
  const bar = indent + unit;
  const fitting = members.map((props) => {
    const line = objectOnOneLine(props, style);
    return line !== undefined && bar.length + line.length + 2 <= width ? line : undefined;
  });
  const [only, second] = members;
  if (only && !second) return fitting[0] ?? objectBlock(only, bar, indent, style);
  const inner = unit === "\t" ? `${bar}\t\t` : `${bar}  ${unit}`;
  // Members that are laid out alike are easier to compare.
  const texts = fitting.includes(undefined)
    ? members.map((props) => objectBlock(props, inner, `${bar}  `, style))
    : fitting;
  return `(${texts.map((text) => `\n${bar}| ${text}`).join("")}\n${indent})`;
}

/** Where the comments that follow a position on its line end. */
export const endOfLineComments = ({ text }: ts.SourceFile, position: number): number =>
  ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;

/** An object type's text in pieces that can be put together again. */
export interface Pieces {
  /** From the opening brace. */
  head: string;
  /** Each member with the white space and comments before it, and the comment after it. */
  members: { node: ts.TypeElement; before: string; after: string }[];
  tail: string;
}

export function piecesOf(object: ObjectType): Pieces {
  const file = object.getSourceFile();
  const open = object.members.pos;
  // A comment before a member on the same line is that member's.
  const endOf = (position: number, next: ts.Node | undefined): number =>
    next && !file.text.slice(position, next.getStart()).includes("\n")
      ? position
      : endOfLineComments(file, position);
  let done = endOf(open, object.members[0]);
  const head = file.text.slice(open - 1, done);
  const members = object.members.map((node, at) => {
    const before = file.text.slice(done, node.getStart());
    done = endOf(node.end, object.members[at + 1]);
    return { node, before, after: file.text.slice(node.end, done) };
  });
  return { head, members, tail: file.text.slice(done, object.end) };
}
