// The builder compiles with a stand-in for each type that it cannot see. The code to copy has none.
import ts from "typescript";
import { findNodes, parse } from "../../compiler/syntax";
import { STAND_IN_KEY, TYPE_PARAMETER_KEY } from "../form";
import { allOf } from "../messages";
import { isOneType } from "./type-source";

interface StandIn {
  node: ts.TypeAliasDeclaration;
  name: string;
  original: string;
  isParameter: boolean;
}

type Edit = [start: number, end: number, text: string];
type Generic = ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.FunctionDeclaration;

function readStandIn(node: ts.Statement): StandIn[] {
  if (!ts.isTypeAliasDeclaration(node) || !ts.isTypeLiteralNode(node.type)) return [];
  const member = node.type.members.find(({ name }) => name?.getText() === STAND_IN_KEY);
  const type = member && ts.isPropertySignature(member) ? member.type : undefined;
  if (!type || !ts.isLiteralTypeNode(type) || !ts.isStringLiteral(type.literal)) return [];
  const original = type.literal.text;
  const isParameter = original.startsWith(TYPE_PARAMETER_KEY);
  return [{ node, name: node.name.text, original, isParameter }];
}

/** Gives the parameters to each declaration that leads to one, and passes them wherever it is named. */
function makeGeneric(statements: ts.Statement[], parameters: string[]): Edit[] {
  const declarations = statements.filter(
    (node): node is Generic =>
      (ts.isTypeAliasDeclaration(node) ||
        ts.isInterfaceDeclaration(node) ||
        ts.isFunctionDeclaration(node)) &&
      !node.typeParameters,
  );
  const isUse = (node: ts.Node): node is ts.TypeReferenceNode | ts.ExpressionWithTypeArguments =>
    ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);
  const generic = new Set<Generic>();
  const isGeneric = (use: ts.Node): boolean =>
    [...generic].some(({ name }) => name?.text === use.getText());
  for (let size = -1; size < generic.size;) {
    size = generic.size;
    for (const node of declarations) {
      if (
        findNodes(node, isUse).some((use) => parameters.includes(use.getText()) || isGeneric(use))
      )
        generic.add(node);
    }
  }
  const ends = [...generic].flatMap((node) => [
    ...(node.name ? [node.name.end] : []),
    ...findNodes(node, isUse)
      .filter(isGeneric)
      .map(({ end }) => end),
  ]);
  return ends.map((end) => [end, end, `<${parameters.join(", ")}>`]);
}

/** The source with the reader's own types, or nothing if it has no stand-in. */
export function withoutStandIns(source: string): string | undefined {
  const file = parse(source);
  const standIns = file.statements.flatMap(readStandIn);
  if (standIns.length === 0) return undefined;
  const types = standIns.filter(({ isParameter }) => !isParameter);
  const aliases = types.filter(({ name, original }) => name !== original && isOneType(original));
  const imported = types.filter((each) => !aliases.includes(each)).map(({ name }) => name);
  const parameters = standIns.filter(({ isParameter }) => isParameter).map(({ name }) => name);
  const others = file.statements.filter((node) => !standIns.some((each) => each.node === node));
  const edits = [
    ...standIns.map((each): Edit => {
      const text = aliases.includes(each) ? `type ${each.name} = ${each.original};` : "";
      return [each.node.getStart(), each.node.end, text];
    }),
    ...makeGeneric(others, parameters),
  ];
  const code = edits
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), source);
  const note = imported.length > 0 ? `// Import or declare ${allOf(imported)} here.\n` : "";
  return note + code.replace(/\n{3,}/g, "\n\n").trimStart();
}
