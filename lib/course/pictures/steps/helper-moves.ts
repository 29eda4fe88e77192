import ts from "typescript";
import { isLibraryFile } from "../../../compiler/compiler";
import { layOut } from "./layout";
import type { Move } from "./move";
import { membersOf, printType } from "./print-type";
import { bare, textOf, unionOf } from "./rewrite";
import { distributedBy, substitute, symbolOf, type Argument, type Bindings } from "./substitute";

export const show = (node: ts.TypeNode): string =>
  `\`${layOut(bare(node)).join("").replace(/\s+/g, " ").replace(/^\| /, "").replaceAll("; }", " }").replaceAll("`", "'")}\``;

export function aliasOf(
  checker: ts.TypeChecker,
  node: ts.Node,
): ts.TypeAliasDeclaration | undefined {
  return symbolOf(checker, node)?.declarations?.find(ts.isTypeAliasDeclaration);
}

export const isOwn = (node: ts.Node): boolean => !isLibraryFile(node.getSourceFile().fileName);

export function argumentOf(checker: ts.TypeChecker, type: ts.Type, text: string): Argument {
  return { text, members: membersOf(type).map((member) => printType(checker, member)) };
}

/** The compiler has an order of its own for a union. The reader expects the one that they wrote. */
function writtenArgument(checker: ts.TypeChecker, node: ts.TypeNode): Argument {
  const read = (part: ts.TypeNode): Argument =>
    argumentOf(checker, checker.getTypeFromTypeNode(part), textOf(part));
  const whole = read(node);
  const inner = bare(node);
  const written = ts.isUnionTypeNode(inner)
    ? inner.types.flatMap((part) => read(part).members)
    : [];
  whole.members.sort((a, b) => written.indexOf(a) - written.indexOf(b));
  return whole;
}

/** Fills in a helper's defaults, or splits it over a union, or else opens it. */
export function helperMove(
  checker: ts.TypeChecker,
  node: ts.TypeReferenceNode,
  alias: ts.TypeAliasDeclaration,
): Move {
  const name = alias.name.text;
  const parameters = [...(alias.typeParameters ?? [])];
  const given = [...(node.typeArguments ?? [])];
  const symbols = parameters.map((parameter) => checker.getSymbolAtLocation(parameter.name));
  const bindings: Bindings = new Map(
    given.map((argument, index) => [symbols[index], writtenArgument(checker, argument)]),
  );
  const call = (texts: string[]): string => `${name}<${texts.join(", ")}>`;

  const missing = parameters[given.length];
  if (missing?.default) {
    const text = call([...given.map(textOf), substitute(checker, missing.default, bindings)]);
    const title = `\`${missing.name.text}\` was left out, so it takes its default.`;
    return { kind: "defaults", node, make: () => ({ text, title }) };
  }

  const over = distributedBy(checker, bare(alias.type));
  const members = over && bindings.get(over)?.members;
  if (members && members.length !== 1) {
    const calls = members.map((member) =>
      call(given.map((argument, index) => (symbols[index] === over ? member : textOf(argument)))),
    );
    const title =
      members.length === 0
        ? `\`${over.name}\` is \`never\`, a union of no members, so \`${name}\` runs for none.`
        : `\`${over.name}\` is a union, so \`${name}\` runs once for each member.`;
    return { kind: "distribute", node, make: () => ({ text: unionOf(calls), title }) };
  }

  const pairs = given.map((argument, index) => `\`${symbols[index]?.name}\` is ${show(argument)}`);
  return {
    kind: "open",
    node,
    make: () => ({
      text: substitute(checker, alias.type, bindings),
      title: `Replace \`${name}\` with its definition${given.length > 0 ? ", and each type parameter with its argument" : ""}.`,
      note: pairs.join(", ") || undefined,
    }),
  };
}
