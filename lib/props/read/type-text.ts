import ts from "typescript";
import { isUndefined, partsOf } from "./members";
import { reveal } from "./unresolved";

/** A checker, and the file whose names printed types may use. */
export interface TypeContext {
  checker: ts.TypeChecker;
  file: ts.SourceFile;
}

const printer = ts.createPrinter({ removeComments: true });
const FLAGS =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.IgnoreErrors |
  ts.NodeBuilderFlags.NoTypeReduction;

function print(node: ts.Node | undefined, file: ts.SourceFile): string {
  if (!node) return "unknown";
  return printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/\n\s*/g, " ");
}

/** Source text that means this type in the context's file. */
export function typeText(type: ts.Type, { checker, file }: TypeContext): string {
  return print(checker.typeToTypeNode(type, file, FLAGS), file);
}

export function typeParameterText(type: ts.TypeParameter, { checker, file }: TypeContext): string {
  return print(checker.typeParameterToDeclaration(type, file, FLAGS), file);
}

/** An open type parameter is read as `string & {}` or `number & {}`, which keeps its name in labels. */
const withoutAliasCarriers = (text: string): string =>
  text.replace(/\((string|number) & \{\}\)|(string|number) & \{\}/g, "$1$2");

/** The type of a prop that is really passed, so without `undefined`. The label is for people. */
export function passedTypeText(
  type: ts.Type,
  { checker, file }: TypeContext,
): { text: string; label: string } {
  const node = checker.typeToTypeNode(type, file, FLAGS);
  const written = node && ts.isUnionTypeNode(node) ? [...node.types] : [node];
  const kept = written.filter((part) => part?.kind !== ts.SyntaxKind.UndefinedKeyword);
  const [only] = kept;
  const bare = kept.length === 1 && only && ts.isParenthesizedTypeNode(only) ? [only.type] : kept;
  const text = withoutAliasCarriers(bare.map((part) => print(part, file)).join(" | "));
  // An alias such as `ReactNode` holds its `undefined` out of sight.
  const hidesUndefined = kept.length === written.length && partsOf(type).some(isUndefined);
  return {
    text: hidesUndefined ? `Exclude<${text}, undefined>` : text,
    label: reveal(text).replace(/import\("[^"]*"\)\.|\bReact\./g, ""),
  };
}
