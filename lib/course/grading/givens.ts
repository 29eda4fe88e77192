import ts from "typescript";
import { parse } from "../../compiler/syntax";
import { nameOf, shapeOf } from "./declarations";
import { fail } from "./failures";
import type { FixRules, Outcome } from "./types";

/** The starter's declarations that an answer must leave as they are. */
export function givenNames({ start, exportName, editable }: FixRules): string[] {
  const names = new Set(parse(start).statements.flatMap((statement) => nameOf(statement) ?? []));
  return [...names].filter((name) => name !== exportName && !editable.includes(name));
}

/** Loosening the types around a function would remove its errors without fixing it. */
export function checkGivens(rules: FixRules, answer: ts.SourceFile): Outcome {
  const starter = parse(rules.start).statements;
  const named = (statements: readonly ts.Statement[], name: string): ts.Statement[] =>
    statements.filter((statement) => nameOf(statement) === name);
  const shape = (statements: readonly ts.Statement[], name: string): string =>
    named(statements, name)
      .map((statement) => shapeOf(statement))
      .join();

  const changed = givenNames(rules).find(
    (name) => shape(starter, name) !== shape(answer.statements, name),
  );
  if (!changed) return { passed: true };
  const code = named(starter, changed)
    .map((statement) => statement.getText())
    .join("\n");
  return fail({ kind: "given-changed", name: changed }, { code });
}
