import { createCompiler, type Compiler } from "./compiler";
import { readTypePack } from "./read-type-pack";
import { PACK_NAMES } from "./type-packs";

let shared: Compiler | undefined;

/** The compiler for the build, the command line and tests, with every importable library. */
export function nodeCompiler(): Compiler {
  if (!shared) {
    shared = createCompiler();
    for (const name of PACK_NAMES) shared.addTypes(readTypePack(name));
  }
  return shared;
}
