import ts from "typescript";
import { isLibraryFile } from "../../../compiler/compiler";
import { findNodes } from "../../../compiler/syntax";
import { unique } from "../../../support/lists";
import { STAND_IN_KEY, type Prop } from "../../form";
import type { Clause } from "../../model";
import { labelOf } from "../../probe";
import {
  definedPartsOf,
  isOptional,
  literalsOf,
  reveal,
  topLevelDeclarations,
  type Reading,
} from "../../read";
import { joinTypes } from "../write-members";
import { restsOnValue } from "./stand-ins";

const printer = ts.createPrinter({ removeComments: true });

/** The printer writes every separator, so its lines can be joined. */
function oneLine(node: ts.Node): string {
  const text = node.getText();
  if (!text.includes("\n")) return text;
  const printed = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return printed.replace(/\s*\n\s*/g, " ");
}

function writeMethod({ typeParameters, parameters, type }: ts.MethodSignature): string {
  const generics = typeParameters ? `<${typeParameters.map(oneLine).join(", ")}>` : "";
  return `${generics}(${parameters.map(oneLine).join(", ")}) => ${type ? oneLine(type) : "void"}`;
}

/** Whether the type as written mentions a parameter of the declaration that holds it. */
function isGeneric(member: ts.Node): boolean {
  const owner = ts.findAncestor(
    member,
    (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  const parameters = owner?.typeParameters?.map(({ name }) => name.text) ?? [];
  return findNodes(member, ts.isIdentifier).some(({ text }) => parameters.includes(text));
}

/** The parts of the prop's type, in the reader's own words where they apply. */
function typeParts(symbol: ts.Symbol, { checker, source }: Reading): string[] {
  const all = symbol.declarations ?? [];
  // A prop that shares its name with a DOM attribute is meant as the reader wrote it.
  const own = all.filter((node) => !isLibraryFile(node.getSourceFile().fileName));
  const [member, ...others] = own.length > 0 ? own : all;
  if (member && others.length === 0 && !isGeneric(member)) {
    if (ts.isMethodSignature(member)) return [writeMethod(member)];
    if (ts.isPropertySignature(member) && member.type) {
      return (ts.isUnionTypeNode(member.type) ? member.type.types : [member.type]).map(oneLine);
    }
  }
  const text = checker.typeToString(
    checker.getTypeOfSymbol(symbol),
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
  );
  // `keyof T` is printed as the key of the stand-in for `T`.
  const keys = /\bkeyof [\w$]+/.exec(member?.getText() ?? "")?.[0];
  const isDeclared = keys && topLevelDeclarations(source).has(keys.slice("keyof ".length));
  const shown = text.replace(new RegExp(`"${STAND_IN_KEY}"(\\[)?`, "g"), (_, bracket?: string) =>
    isDeclared ? (bracket ? `(${keys})[` : keys) : `string${bracket ?? ""}`,
  );
  return [isOptional(symbol) ? shown.replace(/ \| undefined$/, "") : shown];
}

function writeType(symbols: ts.Symbol[], reading: Reading): string {
  const { checker, source } = reading;
  const parts = symbols.flatMap((symbol) => {
    const written = typeParts(symbol, reading);
    const literals = literalsOf(definedPartsOf(checker.getTypeOfSymbol(symbol)), checker);
    if (literals && restsOnValue(joinTypes(written), source)) return literals;
    return written.filter((part) => part !== "undefined" || !isOptional(symbol)).map(reveal);
  });
  return joinTypes(unique(parts));
}

/** One prop from all the members of a union. It is `undefined` if each member only pads it. */
export function readProp(name: string, members: ts.Symbol[][], reading: Reading): Prop | undefined {
  const { checker } = reading;
  const symbols = members.flat().filter((symbol) => symbol.name === name);
  const isRequired = symbols.length === members.length && !symbols.some(isOptional);
  const open = unique(symbols).flatMap((symbol) => {
    const parts = definedPartsOf(checker.getTypeOfSymbol(symbol));
    return parts.length > 0 ? [{ symbol, literals: literalsOf(parts, checker) }] : [];
  });
  if (open.length === 0) return undefined;
  const values = unique(open.flatMap(({ literals }) => literals ?? "")).sort();
  if (values.join() === "false,true") {
    // A member that takes only `false` shows that `false` is a way of not passing it.
    const isFlag = !isRequired && open.some(({ literals }) => literals?.join() === "false");
    return { name, type: "boolean", isRequired, isFlag };
  }
  const type = writeType(
    open.map(({ symbol }) => symbol),
    reading,
  );
  return { name, type, isRequired, isFlag: false };
}

/** The model labels a type for people, and a label may not mean the same in code. */
export function asWritten(clause: Clause, members: ts.Symbol[][], reading: Reading): Clause {
  if (clause.kind !== "typed") return clause;
  const isMeant = (symbol: ts.Symbol): boolean =>
    symbol.name === clause.prop &&
    labelOf(reading.checker.getTypeOfSymbol(symbol), reading) === clause.type;
  const symbol = members.flat().find(isMeant);
  return symbol ? { ...clause, type: writeType([symbol], reading) } : clause;
}
