import ts from "typescript";
import { completionsAt, type Completion } from "../completions";
import type { OpenSnippet } from "../open-snippet";
import type { TextEdit } from "./text-edit";

function reactExports({ program, checker }: OpenSnippet): ts.Symbol[] {
  const file = program
    .getSourceFiles()
    .find(({ fileName }) => fileName.endsWith("/@types/react/index.d.ts"));
  const react = file && checker.getSymbolAtLocation(file);
  return react ? checker.getExportsOfModule(react).filter(({ name }) => !name.includes("_")) : [];
}

const isValue = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Value) !== 0;

/** Imports and directives such as "use client", but not those of the hidden setup. */
function preamble({ sourceFile, offset }: OpenSnippet): ts.Statement[] {
  const visible = sourceFile.statements.filter((statement) => statement.getStart() >= offset);
  const end = visible.findIndex(
    (statement) =>
      !ts.isImportDeclaration(statement) &&
      !(ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)),
  );
  return end < 0 ? visible : visible.slice(0, end);
}

function insertion({ offset }: OpenSnippet, at: number, text: string): TextEdit {
  return { start: at - offset, end: at - offset, text };
}

function addLine(open: OpenSnippet, clause: string): TextEdit {
  const line = `import ${clause} from "react";`;
  const last = preamble(open).at(-1);
  if (!last) return insertion(open, open.offset, `${line}\n\n`);
  const comment = /^[ \t]*\/\/.*/.exec(open.sourceFile.text.slice(last.end))?.[0] ?? "";
  return insertion(open, last.end + comment.length, `\n${line}`);
}

function addName(open: OpenSnippet, symbol: ts.Symbol): TextEdit {
  const type = isValue(symbol) ? "" : "type ";
  for (const { moduleSpecifier, importClause } of preamble(open).filter(ts.isImportDeclaration)) {
    const names = importClause?.namedBindings;
    if (moduleSpecifier.getText().slice(1, -1) !== "react") continue;
    if (!names || !ts.isNamedImports(names)) continue;
    const isTypeOnly = ts.isTypeOnlyImportDeclaration(importClause);
    if (isTypeOnly && isValue(symbol)) continue;
    const name = (isTypeOnly ? "" : type) + symbol.name;
    const last = names.elements.at(-1);
    return insertion(open, last?.end ?? names.end - 1, last ? `, ${name}` : ` ${name} `);
  }
  return addLine(open, `${type}{ ${symbol.name} }`);
}

/** The edit that imports `name`, if it is React's. */
export function importFromReact(open: OpenSnippet, name: string): TextEdit | undefined {
  if (name === "React") return addLine(open, "* as React");
  const symbol = reactExports(open).find((exported) => exported.name === name);
  return symbol && addName(open, symbol);
}

/** The compiler's completions, and those of React's names that would fit once imported. */
export function completionsWithImports(
  open: OpenSnippet,
  position: number,
  trigger?: string,
): Completion[] {
  const inScope = completionsAt(open, position, trigger);
  // `window.` is followed by globals too.
  const before = open.sourceFile.text.slice(0, open.offset + position).slice(-100);
  if (/(?<!\.)\.\s*[\w$]*$/.test(before.split("\n").at(-1) ?? "")) return inScope;
  const byName = new Map(inScope.map((entry) => [entry.name, entry]));
  // Wherever a global type or value is offered, any other may stand.
  const [type, value] = [byName.get("Partial"), byName.get("parseInt")];
  const imported = reactExports(open).flatMap((symbol): Completion[] => {
    const like = isValue(symbol) ? value : type;
    const { name } = symbol;
    const known = byName.get(name);
    // The DOM has its own `MouseEvent`, which sorts among the globals. React's is offered beside it.
    if (!like || (known && known.sortText !== like.sortText)) return [];
    const sortText = `${like.sortText}1`;
    const importEdit = addName(open, symbol);
    // An edit after the word would be out of step with what is typed meanwhile.
    if (importEdit.start > (like.replace?.start ?? position)) return [];
    return [{ ...like, name, insertText: name, sortText, importEdit }];
  });
  return [...inScope, ...imported];
}
