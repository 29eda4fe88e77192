import ts from "typescript";
import { show } from "./helper-moves";
import type { Move } from "./move";
import { membersOf, printInside, printType } from "./print-type";
import { bare, keyText, textOf, unionOf } from "./rewrite";
import { isKeyof, single, substitute } from "./substitute";

const nameOfKey = (type: ts.Type): string[] =>
  type.isStringLiteral() || type.isNumberLiteral() ? [String(type.value)] : [];

/** Lets the compiler answer in one go. */
export function workOut(checker: ts.TypeChecker, node: ts.TypeNode): Move {
  const type = checker.getTypeFromTypeNode(node);
  // As a whole, a union of keys would print as the very `keyof` that made it.
  const isKeys = type.isUnion() && type.types.every((member) => member.isLiteral());
  const declared = isKeyof(node) ? checker.getTypeFromTypeNode(node.type).getProperties() : [];
  const place = (key: ts.Type): number =>
    declared.findIndex(({ name }) => name === nameOfKey(key)[0]);
  const text = isKeys
    ? [...type.types]
        .sort((a, b) => place(a) - place(b))
        .map((member) => printType(checker, member))
        .join(" | ")
    : (ts.isIndexedAccessTypeNode(node) ? printType : printInside)(checker, type);
  const name = ts.isTypeReferenceNode(node) ? `\`${node.typeName.getText()}\`` : undefined;
  const what =
    name ?? (ts.isIndexedAccessTypeNode(node) ? "each indexed access type" : "what is inside");
  const title = isKeyof(node) ? "`keyof` lists the keys." : `Evaluate ${what}.`;
  const note = `${show(node)} is \`${text.replaceAll("`", "'")}\``;
  return { kind: isKeyof(node) ? "keyof" : "work-out", node, make: () => ({ text, title, note }) };
}

/** `-?` takes `undefined` out of `T[K]`, which writing the lookup out would not. */
export const stripsUndefined = ({ questionToken, type }: ts.MappedTypeNode): boolean =>
  questionToken?.kind === ts.SyntaxKind.MinusToken &&
  !!type &&
  ts.isIndexedAccessTypeNode(bare(type));

/** Writes a mapped type out, with a row for each key. */
export function rowsMove(checker: ts.TypeChecker, node: ts.MappedTypeNode, keys: ts.Type): Move {
  const members = membersOf(keys);
  if (members.flatMap(nameOfKey).length < members.length) return workOut(checker, node);
  const variable = checker.getSymbolAtLocation(node.typeParameter.name);
  const forKey = (part: ts.Node, key: ts.Type): string =>
    substitute(checker, part, new Map([[variable, single(printType(checker, key))]]));
  const { nameType, type: value, readonlyToken } = node;
  const mapped = checker.getTypeFromTypeNode(node);
  const prefix =
    readonlyToken && readonlyToken.kind !== ts.SyntaxKind.MinusToken ? "readonly " : "";
  return {
    kind: "rows",
    node,
    questions: nameType && members.map((key) => forKey(nameType, key)),
    make(renamed) {
      const rows = members.flatMap((key, index) =>
        membersOf(renamed[index] ?? key)
          .flatMap(nameOfKey)
          .map((name) => {
            const prop = mapped.getProperty(name);
            const mark = prop && prop.flags & ts.SymbolFlags.Optional ? "?" : "";
            const type =
              prop && (!value || stripsUndefined(node))
                ? printType(checker, checker.getTypeOfSymbol(prop))
                : forKey(value ?? node, key);
            return `${prefix}${keyText(name)}${mark}: ${type}`;
          }),
      );
      const renaming = nameType ? ", under the name that `as` gives it" : "";
      return {
        text: `{ ${rows.join("; ")} }`,
        title: `The mapped type makes one property for each key${renaming}.`,
      };
    },
  };
}

/** Picks from an object that is written out. */
export function lookUpMove(
  checker: ts.TypeChecker,
  node: ts.IndexedAccessTypeNode,
  object: ts.TypeLiteralNode,
): Move {
  const names = membersOf(checker.getTypeFromTypeNode(node.indexType)).flatMap(nameOfKey);
  const picked = object.members
    .filter(ts.isPropertySignature)
    .filter(({ name }) => "text" in name && names.includes(name.text));
  const optional = picked.find(({ questionToken }) => questionToken);
  const values = picked.map(({ type }) => (type ? textOf(type) : "any"));
  return {
    kind: "look-up",
    node,
    make: () => ({
      text: unionOf([...values, ...(optional ? ["undefined"] : [])]),
      title:
        picked.length > 1
          ? "Indexing by several keys gives the union of their types."
          : "Indexing by a key gives the type of that property.",
      note: optional && `\`${optional.name.getText()}\` is optional, which adds \`undefined\``,
    }),
  };
}
