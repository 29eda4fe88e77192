// How a project's callers write each prop of a component.
import ts from "typescript";
import type { ProjectFiles } from "../../../compiler/compiler";
import { findNodes, lineAt } from "../../../compiler/syntax";
import { isAny, partsOf } from "../members";
import { isOwnSource, lastName, unwrapped, type Names } from "./names";

export type Caller = ts.JsxOpeningLikeElement;

/** These write every state as a literal, to show it. */
const EXAMPLE_FILE = /\.(test|test-d|spec|stories|story|cy)\.|(^|\/)(__\w+__|tests?|stories)\//;

const indexes = new WeakMap<readonly ts.SourceFile[], Map<string, Caller[]>>();

/** The body that is read may be a copy of the project's, so a component is known by its place. */
const keyOf = (file: string, line: number): string => `${file}:${line}`;

function indexCallers(project: ProjectFiles, names: Names): Map<string, Caller[]> {
  const index = new Map<string, Caller[]>();
  for (const file of project.files) {
    if (!isOwnSource(file) || file.fileName.endsWith(".ts")) continue;
    if (EXAMPLE_FILE.test(project.nameOf(file).replace(/^(\.\.\/)+.*\//, ""))) continue;
    for (const caller of findNodes(file, ts.isJsxOpeningLikeElement)) {
      const isHost = /^[a-z][^.]*$/.test(caller.tagName.getText());
      const code = isHost ? undefined : names.implementationOf(caller.tagName)?.code;
      if (!code) continue;
      const home = code.getSourceFile();
      const key = keyOf(project.nameOf(home), lineAt(home, code.getStart()));
      if (!index.get(key)?.push(caller)) index.set(key, [caller]);
    }
  }
  return index;
}

/** The callers of the function or class that starts at this place, tests and stories left out. */
export function callersAt(
  { file = "", line }: { file?: string; line: number },
  project: ProjectFiles,
  names: Names,
): Caller[] {
  const index = indexes.get(project.files) ?? indexCallers(project, names);
  indexes.set(project.files, index);
  return index.get(keyOf(file, line)) ?? [];
}

export const attributeOf = (caller: Caller, prop: string): ts.JsxAttribute | undefined =>
  caller.attributes.properties
    .filter(ts.isJsxAttribute)
    .find(({ name }) => name.getText() === prop);

/** A wrapper that hands on its own prop of the same name leaves the question to its callers. */
function isForwarded(node: ts.Expression, prop: string, names: Names): boolean {
  if (lastName(node) !== prop) return false;
  if (ts.isPropertyAccessExpression(node)) return lastName(node.expression) === "props";
  const declaration = names.symbolAt(node)?.valueDeclaration;
  if (!declaration || !ts.isBindingElement(declaration)) return false;
  const root = ts.walkUpBindingElementsAndPatterns(declaration);
  return ts.isParameter(root) || (!!root.initializer && lastName(root.initializer) === "props");
}

/**
 * Whether a caller fixes the prop's state, or computes it. Where only presence counts, any value that
 * is surely there is fixed. `undefined` if the caller does not write the prop.
 */
export function howWritten(
  caller: Caller,
  prop: string,
  isByPresence: boolean,
  names: Names,
): "fixed" | "computed" | "unknown" | undefined {
  const attribute = attributeOf(caller, prop);
  if (!attribute) return undefined;
  const { initializer } = attribute;
  if (!initializer || !ts.isJsxExpression(initializer) || !initializer.expression) return "fixed";
  const node = unwrapped(initializer.expression);
  if (isForwarded(node, prop, names)) return "unknown";
  const parts = partsOf(names.checker.getTypeAtLocation(node));
  if (parts.some(isAny)) return isByPresence ? "unknown" : "computed";
  const { Undefined, Null, BooleanLiteral, Unit } = ts.TypeFlags;
  if (parts.length === 1 && parts.every(({ flags }) => flags & Unit)) return "fixed";
  if (!isByPresence || parts.some(({ flags }) => flags & (Undefined | Null | BooleanLiteral)))
    return "computed";
  // A computed string may be empty, which most bodies treat as not passed.
  const isText = parts.some(({ flags }) => flags & (ts.TypeFlags.String | ts.TypeFlags.Number));
  return isText ? "unknown" : "fixed";
}
