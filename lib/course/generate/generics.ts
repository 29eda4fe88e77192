// A type parameter is read as a type that nothing else fits, so that only a generic answer passes.
import ts from "typescript";
import type { OpenSnippet } from "../../compiler/open-snippet";
import { createNamer } from "../../props/probe";
import { definedPartsOf, isElementParameter, signaturesOf } from "../../props/read";
import { groupBy } from "../../support/lists";
import { findExport } from "../grading/declarations";

export interface Parameter {
  name: string;
  /** As declared: `T extends Item = Item`. */
  text: string;
  /** What the cases give for it. */
  argument: string;
  /** `open` has a stand-in. The others choose among values or elements. */
  kind: "open" | "choice" | "element";
}

export interface Generics {
  parameters: Parameter[];
  /** The source, with each open parameter bound to its stand-in. */
  source: string;
  /** Puts the parameters' names in place of their stand-ins. */
  restore(text: string): string;
}

function declaredParameters(open: OpenSnippet, name: string): ts.TypeParameterDeclaration[] {
  const symbol = findExport(open, name);
  if (!symbol) return [];
  const holders =
    symbol.flags & ts.SymbolFlags.Value
      ? signaturesOf(open.checker.getTypeOfSymbol(symbol)).flatMap(({ typeParameters = [] }) =>
          typeParameters.flatMap((each) => each.symbol.declarations ?? []),
        )
      : ts.getEffectiveTypeParameterDeclarations(
          symbol.declarations?.[0] as ts.InterfaceDeclaration,
        );
  return [...new Set<ts.Node>(holders)]
    .filter(ts.isTypeParameterDeclaration)
    .filter((node) => node.getSourceFile() === open.sourceFile);
}

function kindOf(node: ts.TypeParameterDeclaration, checker: ts.TypeChecker): Parameter["kind"] {
  if (isElementParameter(checker.getTypeAtLocation(node), checker)) return "element";
  if (!node.constraint) return "open";
  const parts = definedPartsOf(checker.getTypeFromTypeNode(node.constraint));
  const isChoice = parts.every(({ flags }) => flags & (ts.TypeFlags.Unit | ts.TypeFlags.Index));
  return isChoice ? "choice" : "open";
}

export function readGenerics(open: OpenSnippet, exportName: string): Generics {
  const { checker, sourceFile } = open;
  const nodes = declaredParameters(open, exportName);
  const fresh = createNamer(sourceFile.text.match(/[\w$]+/g) ?? []);
  const standIns = new Map<string, string>();
  const swap = (text: string, pairs: Map<string, string>): string =>
    text.replace(/"(?:[^"\\]|\\.)*"|[\w$]+/g, (word) => pairs.get(word) ?? word);
  const declarations: string[] = [];

  const parameters = groupBy(nodes, ({ name }) => name.text).map(([node]): Parameter => {
    const [name, text, kind] = [node.name.text, node.getText(), kindOf(node, checker)];
    const bound = node.constraint && swap(node.constraint.getText(), standIns);
    if (kind === "element")
      return { name, text, kind, argument: node.default?.getText() ?? '"span"' };
    if (kind === "choice") return { name, text, kind, argument: bound ?? "never" };
    const argument = fresh(`Some${name}`);
    const brand = `{ standsFor: "${name}"; isStandIn: true }`;
    const isBound = bound && !/^(any|unknown)$/.test(bound);
    declarations.push(`type ${argument} = ${isBound ? `(${bound}) & ` : ""}${brand};\n`);
    standIns.set(name, argument);
    return { name, text, kind, argument };
  });

  const source = nodes
    .toSorted((a, b) => b.pos - a.pos)
    .reduce((text, { name, end, default: preset }) => {
      const standIn = standIns.get(name.text);
      const bound = ` extends ${standIn}${preset ? ` = ${standIn}` : ""}`;
      return standIn ? text.slice(0, name.end) + bound + text.slice(end) : text;
    }, sourceFile.text);
  const names = new Map([...standIns].map(([name, standIn]) => [standIn, name]));
  return {
    parameters,
    source: source + declarations.join(""),
    restore: (text) => swap(text, names),
  };
}
