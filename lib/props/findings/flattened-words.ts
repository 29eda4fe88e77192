import ts from "typescript";
import { isLibraryFile } from "../../compiler/compiler";
import { findingPath } from "../model/pages";
import type { Reading } from "../read/reading";
import { code } from "../messages/words";
import { topLevelDeclarations } from "../read/declarations";
import type { Origin } from "./origins";

/** The reader's declarations that name the flattened type. */
export const ownAlias = ({ mapped, holder }: Origin): ts.Node[] =>
  [mapped.aliasSymbol, holder.aliasSymbol, holder.getSymbol()]
    .flatMap((symbol) => symbol?.declarations ?? [])
    .filter((node) => !ts.isMappedTypeNode(node) && !isLibraryFile(node.getSourceFile().fileName));

/** The subject is what a call returned, and the reader wrote no utility in that call. */
function isInWrapper(origin: Origin, { source, name }: Reading): boolean {
  const [node] = topLevelDeclarations(source).get(name) ?? [];
  const made = node && ts.isVariableDeclaration(node) && !node.type ? node.initializer : undefined;
  const isCall = !!made && (ts.isCallExpression(made) || ts.isTaggedTemplateExpression(made));
  return (
    isCall &&
    ownAlias(origin).length === 0 &&
    !/\b(Omit|Pick|Partial|forwardRef|memo)\b/.test(made.getText())
  );
}

export function wording(
  origin: Origin,
  reading: Reading,
): { cause: string; mend: string; learn: string } {
  const { name } = origin.utility ?? {};
  const what = name ? code(name) : "A mapped type";
  if (name === "Partial") {
    const mend = "Apply `Partial` to the shared props alone, and intersect the union unchanged";
    return {
      cause: "`Partial` made every member's props optional",
      mend,
      learn: findingPath("flattened-by-partial"),
    };
  }
  const spread = `\`T extends unknown ? ${name ?? "Omit"}<T, K> : never\``;
  return isInWrapper(origin, reading)
    ? {
        cause: `${what} in the wrapper's type flattened the union`,
        mend: `Give the result the inner component's props type, or have the wrapper use ${spread}`,
        learn: findingPath("flattened-by-wrapper"),
      }
    : {
        cause: `${what} flattened the union`,
        mend: `Apply it to each member, with ${spread}`,
        learn: findingPath("flattened"),
      };
}
