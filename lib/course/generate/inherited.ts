// DOM attributes are too many to list, so the task names the type that they come from.
import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { findNodes } from "../../compiler/syntax";
import type { Reading } from "../../props/read";

export interface Base {
  /** Such as `ButtonHTMLAttributes<HTMLButtonElement>`. */
  text: string;
  /** Its attributes that the original takes as they are. */
  taken: ts.Symbol[];
  /** Those that the original drops, or declares for itself. */
  dropped: ts.Symbol[];
}

/** Up to this many inherited props are listed like any others. */
export const MAX_LISTED = 12;

export const isFromLibrary = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.length > 0 &&
  declarations.every((node) => isLibraryFile(node.getSourceFile().fileName));

/** The types in the file that are written with a library's names alone. */
function libraryTypes({ source, checker }: Reading): ts.Node[] {
  const isOwn = (name: ts.Identifier): boolean =>
    !!checker
      .getSymbolAtLocation(name)
      ?.declarations?.some(
        (node) => node.getSourceFile() === source && !ts.findAncestor(node, ts.isImportDeclaration),
      );
  const isType = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node) ||
    ts.isExpressionWithTypeArguments(node) ||
    ts.isIndexedAccessTypeNode(node);
  return findNodes(source, isType).filter(
    (node) =>
      !ts.findAncestor(node, ts.isPropertySignature) &&
      !/^(Omit|Partial|Readonly)</.test(node.getText()) &&
      !findNodes(node, ts.isIdentifier).some(isOwn),
  );
}

/** The fewest types that account for the inherited props. */
export function findBases(reading: Reading, inherited: Map<string, ts.Symbol[]>): Base[] {
  if (inherited.size <= MAX_LISTED) return [];
  const isTaken = ({ name, declarations }: ts.Symbol): boolean =>
    !!inherited
      .get(name)
      ?.some((prop) => prop.declarations?.some((at) => declarations?.includes(at)));
  const candidates = libraryTypes(reading).map((node): Base => {
    const props = reading.checker.getTypeAtLocation(node).getProperties();
    const graded = props.filter(({ name }) => name !== "key" && name !== "ref");
    return {
      text: node.getText().replace(/\s+/g, " "),
      taken: graded.filter(isTaken),
      dropped: graded.filter((prop) => !isTaken(prop)),
    };
  });
  const left = new Set(inherited.keys());
  const gain = ({ taken }: Base): number => taken.filter(({ name }) => left.has(name)).length;
  const usable = candidates.filter(
    ({ taken, dropped }) => taken.length > MAX_LISTED && taken.length > dropped.length,
  );
  const bases: Base[] = [];
  for (;;) {
    const [best] = usable.toSorted(
      (a, b) => gain(b) - gain(a) || a.dropped.length - b.dropped.length,
    );
    if (!best || gain(best) === 0) return bases;
    bases.push(best);
    best.taken.forEach(({ name }) => left.delete(name));
  }
}

export function baseText({ text, dropped }: Base, also: string[] = []): string {
  const names = [...new Set([...dropped.map(({ name }) => name), ...also])];
  const keys = names.map((name) => JSON.stringify(name)).join(" | ");
  return keys ? `Omit<${text}, ${keys}>` : text;
}
