import ts from "typescript";
import { lineAt } from "../../compiler/syntax";
import { topLevelDeclarations } from "./declarations";
import { signaturesOf } from "./receiver";
import type { Scope } from "./scope";
import type { TypeContext } from "./type-text";

/** A type or a value in some program, and the text that means it in the reader's file. */
export interface Subject extends TypeContext {
  name: string;
  type: ts.Type;
  isValue: boolean;
  /** Where the reader's file declares or writes it, if that is known. */
  node?: ts.Node;
  /** The reader's file, as `checker` knows it, and how many of its first lines they cannot see. */
  source: ts.SourceFile;
  hiddenLines: number;
  /** That file, opened so that calls can import from it. Most subjects never need it. */
  scope(): Scope;
}

export type SubjectFile = Omit<Subject, "name" | "type" | "isValue" | "node">;

type Declared = Subject & { node: ts.Node };

function readDeclaration(node: ts.Node, checker: ts.TypeChecker): [ts.Type, boolean] | undefined {
  if (
    ts.isJSDocTypedefTag(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node)
  ) {
    const isOpen = ts.getEffectiveTypeParameterDeclarations(node).some((each) => !each.default);
    const symbol = !isOpen && node.name && checker.getSymbolAtLocation(node.name);
    return symbol ? [checker.getDeclaredTypeOfSymbol(symbol), false] : undefined;
  }
  const isValue =
    ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node) || ts.isClassDeclaration(node);
  const symbol = isValue && node.name && checker.getSymbolAtLocation(node.name);
  return symbol ? [checker.getTypeOfSymbol(symbol), true] : undefined;
}

/** The components that a file attaches to a value or a namespace, such as `Menu.Item`. */
function attachedTo(holder: string, node: ts.Node, file: SubjectFile): Declared[] {
  const { checker, source } = file;
  const name = ts.getNameOfDeclaration(node as ts.Declaration);
  const symbol = /^[A-Z]/.test(holder) && name ? checker.getSymbolAtLocation(name) : undefined;
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Value) || symbol.flags & ts.SymbolFlags.Enum)
    return [];
  return checker
    .getTypeOfSymbol(symbol)
    .getProperties()
    .flatMap((member) => {
      const declaration = member.valueDeclaration;
      if (!/^[A-Z][\w$]*$/.test(member.name) || declaration?.getSourceFile() !== source) return [];
      const type = checker.getTypeOfSymbol(member);
      const attached = {
        ...file,
        name: `${holder}.${member.name}`,
        node: declaration,
        type,
        isValue: true,
      };
      return signaturesOf(type).length > 0 ? [attached] : [];
    });
}

/** The types, functions, classes and variables at the top of a file, and what is attached to them. */
export function declaredIn(file: SubjectFile): Declared[] {
  return [...topLevelDeclarations(file.source)].flatMap(([name, [node]]): Declared[] => {
    // `const ticket: Omit<Ticket, "id">` makes a type that has no name of its own.
    const written = node && ts.isVariableDeclaration(node) ? node.type : undefined;
    const type =
      written &&
      ts.isTypeReferenceNode(written) &&
      written.typeArguments &&
      file.checker.getTypeFromTypeNode(written);
    if (type && signaturesOf(type).length === 0) {
      return [
        {
          ...file,
          name: written.getText().replace(/\s+/g, " "),
          node: written,
          type,
          isValue: false,
        },
      ];
    }
    const found = node && readDeclaration(node, file.checker);
    const own = node && found ? [{ ...file, name, node, type: found[0], isValue: found[1] }] : [];
    return [...own, ...(node ? attachedTo(name, node, file) : [])];
  });
}

/** The line of the first of these nodes that is in the reader's own code, or else of the subject. */
export function lineOf(named: Subject, nodes: readonly ts.Node[]): number {
  const { source, hiddenLines, name } = named;
  const own = topLevelDeclarations(source).get(name.match(/^[^.<\s]*/)?.[0] ?? "") ?? [];
  const node = [...nodes, ...own, named.node].find((each) => each?.getSourceFile() === source);
  return node ? Math.max(1, lineAt(source, node.getStart()) - hiddenLines) : 1;
}
