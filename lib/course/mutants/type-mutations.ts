import ts from "typescript";
import { drop, dropParts, quote, replace, swaps, type Mutation } from "./mutation";

const { SyntaxKind } = ts;

const forbids = ({ kind }: ts.Node): boolean =>
  kind === SyntaxKind.NeverKeyword || kind === SyntaxKind.UndefinedKeyword;

function baseOf(type: ts.TypeNode): string | undefined {
  const first = ts.isUnionTypeNode(type) ? type.types[0] : type;
  if (!first || !ts.isLiteralTypeNode(first)) return undefined;
  if (ts.isStringLiteral(first.literal)) return "string";
  return ts.isNumericLiteral(first.literal) ? "number" : "boolean";
}

function narrower(type: ts.TypeNode): string[] {
  const text = type.getText();
  if (text.startsWith("readonly ")) return [text.slice("readonly ".length)];
  const NARROWER: Record<string, string[]> = {
    string: ['"one string"'],
    number: ["1"],
    boolean: ["true", "false"],
    ReactNode: ["string"],
  };
  return Object.hasOwn(NARROWER, text) ? (NARROWER[text] ?? []) : [];
}

function valueMutations(name: string, type: ts.TypeNode): Mutation[] {
  const change = (kind: "widen" | "narrow") => (text: string) => ({
    kind,
    ...replace(type, text, `${kind} \`${name}\` to \`${text}\``),
  });
  const wider = type.kind === SyntaxKind.UnknownKeyword ? [] : [baseOf(type) ?? "unknown"];
  return [...wider.map(change("widen")), ...narrower(type).map(change("narrow"))];
}

function propMutations(prop: ts.PropertySignature): Mutation[] {
  const { name, type, questionToken } = prop;
  if (!type) return [];
  const flip: Mutation = questionToken
    ? { kind: "make-required", ...replace(questionToken, "", `make ${quote(name)} required`) }
    : {
        kind: "make-optional",
        ...replace(name, `${name.getText()}?`, `make ${quote(name)} optional`),
      };
  if (forbids(type)) return [{ kind: "drop-never", ...drop(prop) }, flip];
  return [drop(prop), flip, ...valueMutations(name.getText(), type)];
}

/** The first of these refuses an interface, and the second a key that is a number. */
function tighten(parameter: ts.TypeParameterDeclaration): Mutation[] {
  const { name, constraint, parent } = parameter;
  if (ts.isMappedTypeNode(parent) || ts.isInferTypeNode(parent)) return [];
  const written = constraint?.getText() ?? "unknown";
  const isKey = /^(keyof |PropertyKey$)/.test(written);
  if (!isKey && !/^(unknown|object|\{.*\})$/s.test(written)) return [];
  const tighter = isKey ? `(${written}) & string` : `${written} & Record<string, unknown>`;
  const description = `tighten ${quote(name)} to \`${isKey ? "string" : "Record<string, unknown>"}\``;
  return [
    { description, start: name.end, end: constraint?.end ?? name.end, text: ` extends ${tighter}` },
  ];
}

/** The mistakes that an author of this piece of a type might make. */
export function typeMutations(node: ts.Node): Mutation[] {
  if (ts.isPropertySignature(node)) return propMutations(node);
  if (ts.isTypeLiteralNode(node)) {
    const types = node.members.flatMap(
      (member) => (ts.isPropertySignature(member) && member.type) || [],
    );
    return swaps(types.filter((type) => !forbids(type)));
  }
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return dropParts(node);
  if (ts.isTypeParameterDeclaration(node)) return tighten(node);
  if (ts.isConditionalTypeNode(node)) return swaps([node.trueType, node.falseType]);
  if (ts.isTypeReferenceNode(node)) return swaps(node.typeArguments ?? []);
  if (ts.isFunctionDeclaration(node) && !node.body) return [drop(node)];
  if (ts.isParameter(node) && node.type && ts.isFunctionTypeNode(node.parent)) {
    return valueMutations(node.name.getText(), node.type);
  }
  if (ts.isMappedTypeNode(node) && node.type) {
    const { questionToken, type } = node;
    const afterKey = node.getSourceFile().text.lastIndexOf("]", type.pos) + 1;
    const keys = quote(node.typeParameter);
    const modifier = questionToken
      ? { description: `drop the modifier of ${keys}`, text: ":" }
      : { description: `make ${keys} optional`, text: "?:" };
    const widened = replace(type, "unknown", `widen the values of ${keys} to \`unknown\``);
    return [{ ...modifier, start: afterKey, end: type.pos }, widened];
  }
  return [];
}
