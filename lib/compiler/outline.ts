// Most code never looks inside most of the types, such as the DOM's. So the browser starts with their
// outline, in which `OMITTED` stands for the inside of a declaration, and rare names are left out.
// An answer counts only if the checker has never resolved `OMITTED`, and the code has no such name.
import ts from "typescript";
import { onAliasResolved, spellingSuggestion } from "./internals";
import { fullText, type Snippet, type Span } from "./snippet";

export const DOM_FILE = "/lib.dom.d.ts";

/**
 * An alias, declared first in the DOM's outline. The compiler suggests no name that is this short.
 * Its type is `any`, in a union with one string that lists the global names that are left out.
 */
export const OMITTED = "$_";

/** Text that can add to an outlined declaration, or reach a name without spelling it out. */
const UNWATCHABLE = /\b(global|globalThis|module|csstype)\b|\$_|\\u/;

export const wordsIn = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

/** Asked after a snippet is checked, with any cases: whether the whole types would have given these errors. */
export type IsTrusted = (
  snippet: Snippet,
  errors: (Span & { isInSetup?: boolean })[],
  cases?: string,
) => boolean;

/** Watches every later program that shares this one's libraries. */
export function watchOutline(program: ts.Program): IsTrusted {
  const file = program.getSourceFile(DOM_FILE);
  const alias = file?.statements[0];
  if (!alias || !ts.isTypeAliasDeclaration(alias) || alias.name.text !== OMITTED) return () => true;
  const leftOut = new Set(alias.type.getText(file).split('"')[1]?.split(" "));
  // It stays set, because a checker remembers what it has resolved.
  let isResolved = false;
  onAliasResolved(alias, () => (isResolved = true));
  return (snippet, errors, cases = "") => {
    const text = `${fullText(snippet)}\n${cases}`;
    if (isResolved || UNWATCHABLE.test(text) || wordsIn(text).some((word) => leftOut.has(word)))
      return false;
    // For a name that it cannot find, the compiler might have suggested one that is left out.
    return errors.every(
      ({ start, end, isInSetup }) =>
        !isInSetup && spellingSuggestion(snippet.source.slice(start, end), leftOut) === undefined,
    );
  };
}
