// The compiler is 9 MB, and runs in a worker. One import of it, however indirect, would put it in a page.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const ROOT = path.join(import.meta.dirname, "../..");
const ENDINGS = [".ts", ".tsx", "/index.ts"];

function resolve(specifier, from) {
  const base = specifier.startsWith("@/")
    ? path.join(ROOT, specifier.slice(2))
    : specifier.startsWith(".") && path.resolve(path.dirname(from), specifier);
  return base ? ENDINGS.map((ending) => base + ending).find(existsSync) : undefined;
}

/** What a file imports when it runs, so without `import type`. */
function valueImports(file) {
  const found = [];
  const visit = (node) => {
    const isStatic = ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
    const isDynamic =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isStatic ? node.moduleSpecifier : isDynamic && node.arguments[0];
    if (specifier && ts.isStringLiteral(specifier) && !(node.importClause ?? node).isTypeOnly)
      found.push(specifier.text);
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest));
  return found;
}

const importsByFile = new Map();

/** The files through which this import leads to the compiler, if it does. */
function chainToCompiler(specifier, from, seen = new Set()) {
  if (specifier === "typescript") return [specifier];
  const file = resolve(specifier, from);
  if (!file || seen.has(file)) return undefined;
  seen.add(file);
  if (!importsByFile.has(file)) importsByFile.set(file, valueImports(file));
  for (const next of importsByFile.get(file)) {
    const chain = chainToCompiler(next, file, seen);
    if (chain) return [path.relative(ROOT, file), ...chain];
  }
  return undefined;
}

/** Applies to `"use client"` files, and with the option "always" to any file. */
export const noCompilerInPages = {
  meta: {
    type: "problem",
    schema: [{ enum: ["always"] }],
    messages: { compiler: "This puts the compiler in a page: {{chain}}. Ask the worker instead." },
  },
  create(context) {
    const isClient = context.sourceCode.ast.body.some(
      ({ directive }) => directive === "use client",
    );
    if (!isClient && context.options[0] !== "always") return {};
    const check = (node) => {
      const isType = node.importKind === "type" || node.exportKind === "type";
      if (isType || typeof node.source?.value !== "string") return;
      const chain = chainToCompiler(node.source.value, context.filename);
      if (chain)
        context.report({ node, messageId: "compiler", data: { chain: chain.join(" → ") } });
    };
    return { ImportDeclaration: check, ImportExpression: check, ExportNamedDeclaration: check };
  },
};
