import ts from "typescript";

/** Syntax and type errors in source order, as an editor shows them. */
export function errorsIn(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
}

export function messageOf(diagnostic: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
}

/** The codes that mean "this value does not fit that type", as against a typo or a missing name. */
const MISMATCH_CODES: ReadonlySet<number> = new Set([
  1360, 2322, 2345, 2353, 2375, 2379, 2412, 2554, 2555, 2559, 2560, 2561, 2575, 2719, 2739, 2740,
  2741, 2745, 2746, 2747, 2769, 2820,
]);

export function isMismatch({ code }: ts.Diagnostic): boolean {
  return MISMATCH_CODES.has(code);
}
