import ts from "typescript";
import type { Span } from "../../compiler/snippet";
import { findComments, parse } from "../../compiler/syntax";
import type { Expectation } from "./types";

/** Runs from its `// must …` comment to the next one. */
export interface Case extends Span {
  title: string;
  expectation: Expectation;
  /** Each expression statement is put to the compiler on its own. */
  probes: ts.ExpressionStatement[];
  /** Declarations that the probes use. They must always compile. */
  setup: ts.Statement[];
}

const MARKER = /^\/\/ must (compile|be rejected): (.+)$/;

export function parseCases(file: ts.SourceFile): Case[] {
  const markers = findComments(file).flatMap(({ start, text }) => {
    const [, verb, title] = MARKER.exec(text) ?? [];
    const expectation: Expectation = verb === "compile" ? "compile" : "reject";
    return title ? [{ start, title: title.trim(), expectation }] : [];
  });
  return markers.map((marker, index) => {
    const end = markers[index + 1]?.start ?? file.end;
    const statements = file.statements.filter((s) => s.getStart() > marker.start && s.end <= end);
    return {
      ...marker,
      end,
      probes: statements.filter(ts.isExpressionStatement),
      setup: statements.filter((statement) => !ts.isExpressionStatement(statement)),
    };
  });
}

/** The title of each `check("…", …)` at the top level of `behaviour.tsx`, in order. */
export function behaviourTitles(behaviour: string): string[] {
  return parse(behaviour).statements.flatMap((statement) => {
    if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression))
      return [];
    const {
      expression: callee,
      arguments: [title],
    } = statement.expression;
    return callee.getText() === "check" && title && ts.isStringLiteralLike(title) ? title.text : [];
  });
}
