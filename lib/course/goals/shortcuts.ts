import ts from "typescript";
import { effectiveOptions, type OpenSnippet } from "../../compiler/open-snippet";
import { OPTION_NAMES } from "../../compiler/options";
import { fullText } from "../../compiler/snippet";
import { findNodes, parse } from "../../compiler/syntax";
import { assertionKind, findSilencers } from "../grading/cheats";
import { shapeOf } from "../grading/declarations";
import type { Goal } from "./types";

const NAMES = { "type-assertion": "a type assertion", "non-null-assertion": "`!`", any: "`any`" };

function shortcutsIn(file: ts.SourceFile): string[] {
  const kinds = findNodes(file, () => true).flatMap((node) => assertionKind(node) ?? []);
  return [
    ...findSilencers(file).flatMap((found) => ("name" in found ? `\`${found.name}\`` : [])),
    ...kinds.map((kind) => NAMES[kind]),
  ];
}

/** A way to avoid type checking that the reader uses more often than the solution does. */
export function findShortcut(
  { start, solution }: Goal,
  { sourceFile, checker }: OpenSnippet,
): string | undefined {
  const solved = { ...start, source: solution };
  const solvedFile = parse(fullText(solved));
  const [allowed, taken] = [shortcutsIn(solvedFile), shortcutsIn(sourceFile)];
  const count = (all: string[], kind: string): number => all.filter((one) => one === kind).length;
  const extra = taken.find((kind) => count(taken, kind) > count(allowed, kind));
  if (extra) return `Do it without ${extra}.`;

  const calls = findNodes(solvedFile, ts.isCallExpression).map((call) => shapeOf(call.expression));
  const untyped = findNodes(sourceFile, ts.isCallExpression).find(
    (call) =>
      !calls.includes(shapeOf(call.expression)) &&
      checker.getTypeAtLocation(call) === checker.getAnyType(),
  );
  if (untyped) return `Do it without \`${untyped.expression.getText()}\`, which returns \`any\`.`;

  const options = effectiveOptions({ options: start.options, source: sourceFile.text });
  const fair = [effectiveOptions(start), effectiveOptions(solved)];
  const changed = OPTION_NAMES.find((name) => fair.every((set) => set[name] !== options[name]));
  return changed && `Do it without changing \`${changed}\`.`;
}
