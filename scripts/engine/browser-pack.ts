import ts from "typescript";
import { readTypePack } from "../../lib/compiler/read-type-pack";
import { LIBRARY_PACKS, type PackName, type TypePack } from "../../lib/compiler/type-packs";
import type { VersionId } from "../../lib/compiler/versions";
import { writeOutlines } from "./write-outline";

/** Every file of the standard library starts with the same license, which this one keeps for all. */
const LICENSED_FILE = "/lib.es5.d.ts";

function stripComments(path: string, text: string): string {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);
  const references = [
    // This is how TypeScript 5 knows its own libraries.
    ...(text.match(/^\/\/\/ <reference no-default-lib=.*\n/m) ?? []),
    ...file.libReferenceDirectives.map(({ fileName }) => `/// <reference lib="${fileName}" />\n`),
    ...file.referencedFiles.map(({ fileName }) => `/// <reference path="${fileName}" />\n`),
  ];
  const code = ts.createPrinter({ removeComments: true }).printFile(file);
  const isRepeated = path.startsWith("/lib.") && path !== LICENSED_FILE;
  const short = isRepeated ? code.replace(/^\/\*!.*?\*\/\n/ms, "") : code;
  return references.join("") + short.replace(/^ +|^\/\/\/.*\n/gm, "");
}

/** Comments are most of `core`, and no error needs them. */
function splitCore(): Record<"core" | "dom", TypePack> {
  const files = Object.entries(readTypePack("core")).map(([path, text]): [string, string] => [
    path,
    path.endsWith(".d.ts") ? stripComments(path, text) : text,
  ]);
  const whole = Object.fromEntries(files);
  const outlines = writeOutlines(
    whole,
    LIBRARY_PACKS.map((name) => readTypePack(name)),
  );
  return {
    core: { ...whole, ...outlines },
    dom: Object.fromEntries(files.filter(([path]) => path in outlines)),
  };
}

let parts: ReturnType<typeof splitCore> | undefined;

/** The declarations that Node compiles with, in the parts that the browser loads. */
export function browserPack(name: PackName): TypePack {
  return name === "core" || name === "dom" ? (parts ??= splitCore())[name] : readTypePack(name);
}

/** An older version's `core`, `dom` and `docs` in one, with no outline. */
export function olderPack(version: VersionId): TypePack {
  const docs = readTypePack("docs", version);
  return Object.fromEntries(
    Object.entries(readTypePack("core", version)).map(([path, text]) => [
      path,
      path in docs || !path.endsWith(".d.ts") ? text : stripComments(path, text),
    ]),
  );
}
