// When a type becomes a union, what is built on it has to follow: an interface cannot extend a
// union, and `Omit` would merge its members.
import ts from "typescript";
import { isErrorType } from "../../compiler/internals";
import { findNodes } from "../../compiler/syntax";
import { endOfLineComments, indentAt, styleOf, type Style } from "./layout";
import { Unfixable, type Rewrite } from "./rewrite";
import { isNamedType, isReference, nameIn, referenceName, referencesTo } from "./route";

/** These give a union when they are given one. */
const KEEPS_UNION =
  /^(Readonly|Partial|Required|PropsWith\w+|ComponentProps\w*|Distributive(Omit|Pick))$/;

const HELPERS = {
  Omit: ["T, K extends PropertyKey", "Omit<T, K>"],
  Pick: ["T, K extends PropertyKey", "Pick<T, K & keyof T>"],
};

export const isNameTaken = (name: string, file: ts.SourceFile): boolean =>
  findNodes(file, (node) => ts.isIdentifier(node) && node.text === name).length > 0;

/** Declares `DistributiveOmit` or `DistributivePick` below the imports, unless the file has it. */
export function helperFor(utility: "Omit" | "Pick", at: ts.Node, rewrite: Rewrite): string {
  const [name, file] = [`Distributive${utility}`, at.getSourceFile()];
  if (isNameTaken(name, file)) return name;
  const { unit, semicolon, width } = styleOf(file);
  const [parameters, result] = HELPERS[utility];
  const parts = [`type ${name}<${parameters}> = T extends unknown`, `? ${result}`, ": never"];
  const body = parts.join(parts.join(" ").length < width ? " " : `\n${unit}`) + semicolon;
  const text = `/** Applies \`${utility}\` to each member of a union, so that its rules are kept. */\n${body}`;
  const isPrologue = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) ||
    (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression));
  const first = file.statements.findIndex((node) => !isPrologue(node));
  const above = file.statements[first - 1];
  if (above) rewrite.insert(file, endOfLineComments(file, above.end), `\n\n${text}`);
  else rewrite.insert(file, file.statements[first]?.getStart(file, true) ?? 0, `${text}\n\n`);
  return name;
}

/** Turns `Omit<…>` into `DistributiveOmit<…>`, and likewise `Pick`. */
export function distribute(node: ts.Node, rewrite: Rewrite): void {
  const utility = referenceName(node);
  if (!isReference(node) || (utility !== "Omit" && utility !== "Pick")) throw new Unfixable();
  rewrite.replace(nameIn(node), helperFor(utility, node, rewrite));
}

export const writtenKeys = (keys: ts.Node | undefined): string[] =>
  keys ? findNodes(keys, ts.isStringLiteralLike).map(({ text }) => text) : [];

/** The way up from a type to the declaration or annotation that it is a part of. */
export interface Climb {
  /** The outermost type that still has its props. */
  top: ts.Node;
  /** Each `Omit` or `Pick` on the way. */
  utilities: ts.Node[];
}

/** `undefined` if a utility on the way removes one of these props. */
export function climb(node: ts.Node, props: string[]): Climb | undefined {
  const { parent } = node;
  const name = referenceName(parent);
  const [first, keys] = isReference(parent) ? (parent.typeArguments ?? []) : [];
  const isUtility = (name === "Omit" || name === "Pick") && first === node;
  if (isUtility && props.some((prop) => writtenKeys(keys).includes(prop) === (name === "Omit")))
    return undefined;
  const goesOn =
    isUtility ||
    KEEPS_UNION.test(name) ||
    ts.isIntersectionTypeNode(parent) ||
    ts.isUnionTypeNode(parent) ||
    ts.isParenthesizedTypeNode(parent);
  if (!goesOn) return { top: node, utilities: [] };
  const rest = climb(parent, props);
  return rest && { ...rest, utilities: [...(isUtility ? [parent] : []), ...rest.utilities] };
}

/** The alias or interface that a type is the whole of, or a base of. */
export function holderOf({ parent }: ts.Node): ts.Node | undefined {
  const holder = ts.isHeritageClause(parent) ? parent.parent : parent;
  return isNamedType(holder) ? holder : undefined;
}

export interface Conversion {
  /** Its bases that are now unions. */
  unions?: ts.Node[];
  /** The text of its braces, if that changes. Empty if no member is left. */
  body?: string;
  /** A type to intersect with it. */
  added?: string;
}

/** `extends` lets a prop replace an inherited one, and survives a base that cannot be resolved. `&` does neither. */
function needsExtends(
  node: ts.InterfaceDeclaration,
  base: ts.Node,
  checker: ts.TypeChecker,
): boolean {
  const type = checker.getTypeAtLocation(base);
  if (isErrorType(type) || type.flags & ts.TypeFlags.Any) return true;
  return node.members.some(({ name }) => {
    const key = name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : "";
    const [own, inherited] = [
      name && checker.getTypeAtLocation(name),
      checker.getPropertyOfType(type, key),
    ];
    return !!inherited && own !== checker.getTypeOfSymbol(inherited);
  });
}

function intersection(head: string, parts: string[], indent: string, style: Style): string {
  const [only, second] = parts;
  if (only?.startsWith("(\n") && !second)
    return `${head} =${only.slice(1, -1).trimEnd()}${style.semicolon}`;
  const flat = `${head} = ${parts.join(" & ")}`;
  if (indent.length + flat.search(/\n|$/) <= style.width) return flat + style.semicolon;
  // Braces and parentheses stay on the line of the `&` before them.
  const joined = parts.reduce(
    (text, part) => `${text} &${/^[{(]/.test(part) ? " " : `\n${indent}${style.unit}`}${part}`,
  );
  return `${head} = ${joined}${style.semicolon}`;
}

/** Rewrites an interface as a type alias of the same name, export and comment. */
export function toTypeAlias(
  node: ts.InterfaceDeclaration,
  { unions = [], body, added }: Conversion,
  program: ts.Program,
  rewrite: Rewrite,
): void {
  const [file, checker] = [node.getSourceFile(), program.getTypeChecker()];
  const modifiers = node.modifiers?.map((each) => `${each.getText()} `).join("") ?? "";
  const isMerged = (checker.getSymbolAtLocation(node.name)?.declarations ?? []).some(
    (other) => other !== node && ts.isInterfaceDeclaration(other),
  );
  if (isMerged || modifiers.includes("default")) throw new Unfixable();

  const [style, indent] = [styleOf(node), indentAt(node)];
  const open = node.members.pos - 1;
  const headEnd = node.heritageClauses?.[0]?.getStart() ?? open;
  const parameters = rewrite.textOf(node, { pos: node.name.end, end: headEnd }).trim();
  const written = body ?? rewrite.textOf(node, { pos: open, end: node.end });
  const braces = /^(\{\s*\})?$/.test(written) ? [] : [written];
  const bases = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  const plain = bases.filter((base) => !unions.includes(base));
  const texts = (some: ts.Node[]): string[] => some.map((each) => rewrite.textOf(each));
  const head = `${modifiers}type ${node.name.text}${parameters}`;
  const extra = added ? [added] : [];

  const isUnresolved = plain.some((base) => isErrorType(checker.getTypeAtLocation(base)));
  const keepsInterface =
    isUnresolved || (braces.length > 0 && plain.some((base) => needsExtends(node, base, checker)));
  if (!keepsInterface) {
    rewrite.replace(
      node,
      intersection(head, [...texts(bases), ...braces, ...extra], indent, style),
    );
    return;
  }
  const stem = node.name.text.replace(/Props$/, "");
  const name = [`${stem}BaseProps`, `${stem}OwnProps`].find((each) => !isNameTaken(each, file));
  if (!name) throw new Unfixable();
  const given = node.typeParameters?.map((each) => each.name.text).join(", ");
  const start = node.getStart(file, true);
  const comment = file.text.slice(start, node.getStart());
  const heritage = `extends ${texts(plain).join(", ")}`;
  const declared = `interface ${name}${parameters}`;
  const gap =
    `${indent}${declared} ${heritage} {`.length > style.width ? `\n${indent}${style.unit}` : " ";
  const parts = [given ? `${name}<${given}>` : name, ...texts(unions), ...extra];
  const alias = intersection(head, parts, indent, style);
  const text = `${declared}${gap}${heritage} ${braces[0] ?? "{}"}\n\n${indent}${comment}${alias}`;
  rewrite.replace(node, text, { pos: start, end: node.end });
}

/**
 * Updates all that is built on these types, which become unions of `props`. Each is a type node, a
 * named type or a component. Without `distributes`, an `Omit` or a `Pick` is left to merge them.
 */
export function follow(
  starts: ts.Node[],
  props: string[],
  {
    program,
    rewrite,
    distributes,
  }: { program: ts.Program; rewrite: Rewrite; distributes: boolean },
): void {
  const reached = new Set(starts);
  const utilities = new Set<ts.Node>();
  const interfaces = new Map<ts.InterfaceDeclaration, ts.Node[]>();
  for (const node of reached) {
    for (const use of ts.isTypeNode(node) ? [node] : referencesTo(node, program)) {
      const way = climb(use, props);
      if (!way || (way.utilities.length > 0 && !distributes)) continue;
      way.utilities.forEach((each) => utilities.add(each));
      const holder = holderOf(way.top);
      if (holder) reached.add(holder);
      if (holder && ts.isInterfaceDeclaration(holder) && !starts.includes(holder))
        interfaces.set(holder, [...new Set([...(interfaces.get(holder) ?? []), way.top])]);
    }
  }
  for (const node of utilities) distribute(node, rewrite);
  for (const [node, unions] of interfaces) toTypeAlias(node, { unions }, program, rewrite);
}
