// The value that a prop has when it is left out, as the code says and its comment may not.
import ts from "typescript";
import type { ProjectFiles } from "../../../compiler/compiler";
import { findNodes, lineAt } from "../../../compiler/syntax";
import { unique } from "../../../support/lists";
import { remember } from "../../../support/remember";
import { literalOf, partsOf } from "../members";
import type { Reading } from "../reading";
import { propsTypeIn, signaturesOf } from "../receiver";
import { isOwnSource } from "./names";

/** Code that may give a default. Nothing is asked of the checker until the prop's name matches. */
type Site = (name: string, checker: ts.TypeChecker) => Default | undefined;

interface Default {
  value: ts.Node;
  /** The types that the prop is taken from. */
  owners: ts.Type[];
}

const isNamed = (node: ts.Node, name: string): boolean =>
  (ts.isIdentifier(node) || ts.isStringLiteral(node)) && node.text === name;

function defaultPropsOf(component: ts.Node, object: ts.Node): Site {
  return (name, checker) => {
    const declaration = checker.getTypeAtLocation(object).getProperty(name)?.valueDeclaration;
    const symbol = declaration && checker.getSymbolAtLocation(component);
    if (!symbol) return undefined;
    const owners = signaturesOf(checker.getTypeOfSymbol(symbol)).flatMap(
      (each) => propsTypeIn(each, { kind: "component", notation: "jsx" }, checker) ?? [],
    );
    // Under an annotation, the type's own property is found, and not the one that is written.
    const written = findNodes(object, ts.isPropertyAssignment).find((each) =>
      isNamed(each.name, name),
    );
    if (!written && ts.isObjectLiteralExpression(object) && !ts.isObjectLiteralElement(declaration))
      return undefined;
    const source = written ?? declaration;
    return { value: ts.isPropertyAssignment(source) ? source.initializer : source, owners };
  };
}

function siteAt(node: ts.Node): Site | undefined {
  const from =
    (key: ts.Node, owner: ts.Node, value: ts.Node): Site =>
    (name, checker) =>
      isNamed(key, name) ? { value, owners: [checker.getTypeAtLocation(owner)] } : undefined;
  if (ts.isBindingElement(node))
    return node.initializer && from(node.propertyName ?? node.name, node.parent, node.initializer);
  if (ts.isPropertyDeclaration(node) && isNamed(node.name, "defaultProps"))
    return (
      node.initializer && node.parent.name && defaultPropsOf(node.parent.name, node.initializer)
    );
  if (!ts.isBinaryExpression(node) || !ts.isPropertyAccessExpression(node.left)) return undefined;
  const { left, operatorToken, right } = node;
  if (operatorToken.kind === ts.SyntaxKind.EqualsToken && isNamed(left.name, "defaultProps"))
    return defaultPropsOf(left.expression, right);
  const isFallback = ["??", "||"].includes(operatorToken.getText());
  return isFallback && ts.isVariableDeclaration(node.parent)
    ? from(left.name, left.expression, right)
    : undefined;
}

const sitesIn = remember((file: ts.SourceFile): Site[] =>
  findNodes(file, (node) => siteAt(node) !== undefined).flatMap((node) => siteAt(node) ?? []),
);

/**
 * A prop's default, from destructuring, `defaultProps` or `const size = props.size ?? "small"`: a
 * literal's source text, or "" if it is not one literal. `false`, `null` and `""` mean "not passed",
 * and count as no default. Every component that takes the prop's declaration has a say, because a
 * wrapper or a props type does not show the code that gives the default.
 */
export function defaultOf(
  name: string,
  { members, source, checker }: Reading,
  project?: ProjectFiles,
): string | undefined {
  // By place, because a reading has its own copy of its file.
  const placesIn = (types: ts.Type[]): string[] =>
    unique(
      types.flatMap(partsOf).flatMap((type) => type.getProperty(name)?.declarations ?? []),
    ).map((node) => {
      const file = node.getSourceFile();
      return `${project?.nameOf(file) ?? file.fileName}:${lineAt(file, node.getStart())}`;
    });
  const places = placesIn(members.map(({ type }) => type));
  const values = [source, ...(project?.files ?? [])]
    .filter((file) => (file === source || isOwnSource(file)) && file.text.includes(name))
    .flatMap(sitesIn)
    .flatMap((site) => site(name, checker) ?? [])
    .filter(({ owners }) => placesIn(owners).some((place) => places.includes(place)))
    .map(({ value }) => literalOf(checker.getTypeAtLocation(value), checker) ?? "")
    .filter((value) => !/^(undefined|null|false|"")$/.test(value));
  return unique(values).length > 1 ? "" : values[0];
}
