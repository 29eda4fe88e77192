// Which of an answer's statements the export rests on. The others are the learner's scratch lines.
import ts from "typescript";
import { findNodes } from "../../compiler/syntax";
import { nameOf, statementOf } from "./declarations";
import type { OpenAnswer } from "./open-answer";

export type GradedPart = ReadonlySet<ts.Statement>;

function declarationsOf(checker: ts.TypeChecker, name: ts.Identifier): ts.Declaration[] {
  const { parent } = name;
  const symbols = [
    checker.getSymbolAtLocation(name),
    ts.isShorthandPropertyAssignment(parent) && checker.getShorthandAssignmentValueSymbol(parent),
    ts.isExportSpecifier(parent) && checker.getExportSpecifierLocalTargetSymbol(parent),
  ];
  return symbols.flatMap((symbol) => (symbol ? (symbol.declarations ?? []) : []));
}

/** A variable that a statement elsewhere could change: a `let`, or a `const` that holds an object. */
function isChangeable(checker: ts.TypeChecker, declaration: ts.Declaration): boolean {
  if (!ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration)) return false;
  if (!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)) return true;
  const type = checker.getTypeAtLocation(declaration.name);
  const isValue =
    type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike);
  return !isValue && type.getCallSignatures().length === 0;
}

/** As `Rating` is in `Rating.displayName = "Rating"`. */
function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
    return parent.expression === node && isAssignedTo(parent);
  }
  if (ts.isParenthesizedExpression(parent) || ts.isAssertionExpression(parent))
    return isAssignedTo(parent);
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    parent.operatorToken.kind <= ts.SyntaxKind.LastAssignment
  );
}

interface Roots {
  exportName: string;
  /** Declarations that count whether or not the export uses them. */
  givens: string[];
  /** Code that runs can also be changed from a statement that it never mentions. */
  isRun: boolean;
}

export function findGradedPart({ checker, sourceFile }: OpenAnswer, roots: Roots): GradedPart {
  const inThisFile = (declarations: ts.Declaration[]): ts.Statement[] =>
    declarations.flatMap(
      (node) => (node.getSourceFile() === sourceFile && statementOf(node)) || [],
    );
  const namesIn = (statement: ts.Statement): ts.Identifier[] =>
    findNodes(statement, ts.isIdentifier);

  const part = new Set<ts.Statement>();
  function include(statement: ts.Statement): void {
    if (part.has(statement)) return;
    part.add(statement);
    const used = namesIn(statement).flatMap((name) => declarationsOf(checker, name));
    inThisFile(used).forEach(include);
  }

  const file = checker.getSymbolAtLocation(sourceFile);
  const exported = file && checker.tryGetMemberInModuleExports(roots.exportName, file);
  const givens = sourceFile.statements.filter((s) => roots.givens.includes(nameOf(s) ?? ""));
  [...inThisFile(exported?.declarations ?? []), ...givens].forEach(include);
  if (!roots.isRun) return part;

  const changers = new Set<ts.Statement>();
  const changes = (name: ts.Identifier): boolean =>
    declarationsOf(checker, name).some((declaration) => {
      const [home] = inThisFile([declaration]);
      if (!home || !part.has(home)) return false;
      if (changers.has(home)) return true;
      if (ts.isPropertyAccessExpression(name.parent) && name.parent.name === name) return false;
      const isState = !givens.includes(home) && nameOf(home) !== roots.exportName;
      return isAssignedTo(name) || (isState && isChangeable(checker, declaration));
    });
  for (;;) {
    const next = sourceFile.statements.find((s) => !part.has(s) && namesIn(s).some(changes));
    if (!next) return part;
    changers.add(next);
    include(next);
  }
}
