import ts from "typescript";
import type { Compilation } from "../../compiler/compiler";
import { messageOf } from "../../compiler/diagnostics";
import { lineAt, nodeAt } from "../../compiler/syntax";
import { describeObstacle } from "../messages";
import type { TableMessage } from "../model";
import { dependenciesOf, hasBody, topLevelDeclarations, visitSurface } from "./declarations";
import { hiddenLinesIn, type Scope } from "./scope";
import { mentionsUnresolved, unresolvedSpecifiers } from "./unresolved";

const DECLARED_NAME =
  /\b(?:type|interface|function|class|enum|namespace|const|let|var)\s+([\p{ID_Continue}$]+)/gu;

function isClosed(node: ts.Node): boolean {
  const last = node.getChildren().at(-1);
  if (last && ts.isBlock(last)) return isClosed(last);
  return (
    last?.kind === ts.SyntaxKind.SemicolonToken || last?.kind === ts.SyntaxKind.CloseBraceToken
  );
}

/** The parser reports a statement that stops short at the first token of the next one. */
function statementsBrokenBy({ file, start }: ts.DiagnosticWithLocation): ts.Node[] {
  const parts = [...file.statements, file.endOfFileToken];
  return parts.filter((part, index) => {
    if (start < part.pos || start > (parts[index + 1]?.getStart() ?? file.end)) return false;
    return start < part.end || !isClosed(part);
  });
}

/** An unclosed brace or comment also swallows the declarations that follow it. */
function namesBrokenBy(error: ts.DiagnosticWithLocation): string[] {
  return statementsBrokenBy(error).flatMap((part) => {
    const text = part.kind === ts.SyntaxKind.EndOfFileToken ? part.getFullText() : part.getText();
    const words = ts.isImportDeclaration(part) ? /([\p{ID_Continue}$]+)/gu : DECLARED_NAME;
    return [...text.matchAll(words)].flatMap(([, name]) => name ?? []);
  });
}

/** The first error in the subject's declaration or in one that it depends on. */
export function findSubjectError(
  { program, checker, file: getFile }: Compilation,
  scope: Scope,
  subject: { text: string; references: string[] },
  countsImports: boolean,
): TableMessage | undefined {
  const file = getFile(scope.path);
  const declarations = topLevelDeclarations(file);
  const needed = dependenciesOf(subject.references, declarations);
  const surface = new Set<ts.Node>();
  for (const node of [...needed].flatMap((name) => declarations.get(name) ?? [])) {
    // An error on a whole function, such as a missing return, is about its body.
    visitSurface(node, (part) => hasBody(part) || surface.add(part));
  }
  const imports: ts.Node[] = countsImports ? [] : unresolvedSpecifiers(file, checker);
  const isOnSurface = (error: ts.Diagnostic): boolean => {
    const node = nodeAt(file, error.start ?? 0);
    if (error.category !== ts.DiagnosticCategory.Error || !surface.has(node)) return false;
    // What an opaque type does not fit, the real one may.
    return !imports.includes(node) && !mentionsUnresolved(messageOf(error));
  };

  const error =
    program
      .getSyntacticDiagnostics(file)
      .find((syntaxError) => namesBrokenBy(syntaxError).some((name) => needed.has(name))) ??
    program.getSemanticDiagnostics(file).find(isOnSurface);
  if (!error) return undefined;
  const line = lineAt(file, error.start ?? 0) - hiddenLinesIn(file, scope);
  const [summary = ""] = messageOf(error).split("\n");
  return describeObstacle({ kind: "error-in-code", name: subject.text, error: summary, line });
}
