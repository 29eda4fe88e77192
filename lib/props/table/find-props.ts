import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { isOptional } from "../read/members";
import { createMentionTest } from "./mentions";
import type { Subject } from "./resolve-subject";

export interface Prop {
  name: string;
  /** The prop in each member that declares it. */
  symbols: ts.Symbol[];
  /** Every member requires it. */
  isRequired: boolean;
  /** An optional prop from a library, such as a DOM attribute, that the reader never mentions. */
  isInherited: boolean;
}

/** Every prop of every member: the reader's own in source order, then those of libraries. */
export function findProps(subject: Subject): Prop[] {
  const { checker, members, source } = subject;
  const byName = new Map<string, ts.Symbol[]>();
  for (const symbol of members.flat()) {
    byName.set(symbol.name, [...(byName.get(symbol.name) ?? []), symbol]);
  }
  const isMentioned = createMentionTest(subject);
  // `key: never` without its question mark is meant as padding, so it cannot count as required.
  const needsValue = (symbol: ts.Symbol): boolean =>
    !isOptional(symbol) && !(checker.getTypeOfSymbol(symbol).flags & ts.TypeFlags.Never);

  const found = [...byName].map(([name, symbols]) => {
    const declarations = symbols.flatMap((symbol) => symbol.declarations ?? []);
    const own = declarations.filter((node) => !isLibraryFile(node.getSourceFile().fileName));
    const isFromLibrary = own.length === 0 && declarations.length > 0;
    const prop: Prop = {
      name,
      symbols,
      isRequired: symbols.length === members.length && symbols.every(needsValue),
      isInherited: isFromLibrary && symbols.every(isOptional) && !isMentioned(name, declarations),
    };
    // A type written out in the subject itself counts as coming after the source.
    const positions = own.map(
      (node) => node.pos + (node.getSourceFile() === source ? 0 : source.end),
    );
    return {
      prop,
      position: Math.min(Number.MAX_SAFE_INTEGER - Number(!isFromLibrary), ...positions),
    };
  });
  return found.sort((a, b) => a.position - b.position).map(({ prop }) => prop);
}
