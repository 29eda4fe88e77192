import type ts from "typescript";
import type { Compilation, Compiler } from "./compiler";
import { readOptionComments } from "./option-comments";
import type { Options } from "./options";
import { fullText, type Snippet, type Span } from "./snippet";

export const SNIPPET_PATH = "/snippet.tsx";
/** A file that only imports the snippet's names, so that types can be printed with them. */
export const NAMES_PATH = "/names.tsx";

export interface OpenSnippet extends Compilation {
  sourceFile: ts.SourceFile;
  /** Where the visible source starts in `sourceFile`, after any hidden setup. */
  offset: number;
}

export function effectiveOptions(snippet: Snippet): Options {
  return { ...snippet.options, ...readOptionComments(fullText(snippet)).options };
}

export function openSnippet(compiler: Compiler, snippet: Snippet): OpenSnippet {
  const files = { [SNIPPET_PATH]: fullText(snippet) };
  const compilation = compiler.compile(files, effectiveOptions(snippet));
  return {
    ...compilation,
    sourceFile: compilation.file(SNIPPET_PATH),
    offset: snippet.setup?.length ?? 0,
  };
}

export function visibleSpan({ start, length }: ts.TextSpan, offset: number): Span {
  return { start: Math.max(0, start - offset), end: Math.max(0, start + length - offset) };
}
