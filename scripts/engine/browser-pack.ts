import ts from "typescript";
import { readTypePack } from "../../lib/compiler/read-type-pack";
import type { PackName, TypePack } from "../../lib/compiler/type-packs";

// Their comments are half of the download, and document things that the course is not about.
const MOSTLY_COMMENTS = /^\/lib\.(?!es5\.)|^\/node_modules\/csstype\/.*\.d\.ts$/;

function stripComments(path: string, text: string): string {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);
  const references = file.libReferenceDirectives.map(
    ({ fileName }) => `/// <reference lib="${fileName}" />\n`,
  );
  const code = ts.createPrinter({ removeComments: true }).printFile(file);
  return references.join("") + code.replace(/^ +|^\/\/\/.*\n/gm, "");
}

/** The same declarations that Node compiles with, made smaller to send. */
export function browserPack(name: PackName): TypePack {
  return Object.fromEntries(
    Object.entries(readTypePack(name)).map(([path, text]) => [
      path,
      MOSTLY_COMMENTS.test(path) ? stripComments(path, text) : text,
    ]),
  );
}
