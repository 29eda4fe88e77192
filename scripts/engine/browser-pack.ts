import ts from "typescript";
import { readTypePack } from "../../lib/compiler/read-type-pack";
import type { PackName, TypePack } from "../../lib/compiler/type-packs";

// Their comments are half of the download, and document things that the course is not about.
const MOSTLY_COMMENTS = ["/lib.dom.d.ts", "/node_modules/csstype/index.d.ts"];

function stripComments(path: string, text: string): string {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);
  return ts.createPrinter({ removeComments: true }).printFile(file).replace(/^ +/gm, "");
}

/** The same declarations that Node compiles with, made smaller to send. */
export function browserPack(name: PackName): TypePack {
  return Object.fromEntries(
    Object.entries(readTypePack(name)).map(([path, text]) => [
      path,
      MOSTLY_COMMENTS.includes(path) ? stripComments(path, text) : text,
    ]),
  );
}
