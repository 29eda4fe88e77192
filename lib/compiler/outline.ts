// The DOM and CSS are three quarters of the types, and most code never looks inside them. So the
// browser starts with their outline, in which `OMITTED` stands for the inside of each declaration.
// An answer counts only if the checker has never resolved that name.
import ts from "typescript";
import { onAliasResolved } from "./internals";

export const DOM_FILE = "/lib.dom.d.ts";
export const OUTLINED_FILES = [DOM_FILE, "/node_modules/csstype/index.d.ts"];

/** An alias, declared first in the DOM's outline. The compiler suggests no name that is this short. */
export const OMITTED = "$_";

/** Text that may add to an outlined declaration, or that names the alias, can differ without resolving it. */
const UNWATCHABLE = /\b(global|module)\b|\$_/;

/** Asked after `text` is checked: whether the whole types would have given the same answer. */
export type IsTrusted = (text: string) => boolean;

/** Watches every later program that shares this one's libraries. */
export function watchOutline(program: ts.Program): IsTrusted {
  const alias = program.getSourceFile(DOM_FILE)?.statements[0];
  if (!alias || !ts.isTypeAliasDeclaration(alias) || alias.name.text !== OMITTED) return () => true;
  // It stays set, because a checker remembers what it has resolved.
  let isResolved = false;
  onAliasResolved(alias, () => (isResolved = true));
  return (text) => !isResolved && !UNWATCHABLE.test(text);
}
