import type ts from "typescript";
import { effectiveOptions } from "../../compiler/open-snippet";
import type { Options } from "../../compiler/options";
import { fullText, type Snippet } from "../../compiler/snippet";
import { parse } from "../../compiler/syntax";
import { topLevelDeclarations, type Declarations } from "./declarations";

/**
 * A snippet as a module that exports all of its top-level names. Generated code lives in other
 * files and imports them, so no unclosed brace, `@ts-ignore` or name of the reader's can reach it.
 */
export interface Scope {
  path: string;
  text: string;
  /** Where the visible source starts in `text`. */
  offset: number;
  options: Options;
  declarations: Declarations;
  /** Starts no name in the snippet. */
  prefix: string;
}

/** These would object to generated code, and none has a say in whether a value fits a type. */
const STYLE_OPTIONS_OFF: Options = {
  noUnusedLocals: false,
  noUnusedParameters: false,
  isolatedModules: false,
  verbatimModuleSyntax: false,
  erasableSyntaxOnly: false,
};

export function openScope(snippet: Snippet, name = "snippet"): Scope {
  // A shebang is legal only at the very start, where the exports now stand.
  const code = fullText(snippet).replace(/^#!/, "//");
  const declarations = topLevelDeclarations(parse(code, snippet.extension));
  let prefix = "$scope_";
  while (code.includes(prefix)) prefix += "_";
  const aliases = [...declarations.keys()].map((declared) => `${declared} as ${prefix}${declared}`);
  const exports = `export { ${aliases.join(", ")} };\n`;
  return {
    path: `/${name}.tsx`,
    text: exports + code,
    offset: exports.length + (snippet.setup?.length ?? 0),
    options: { ...effectiveOptions(snippet), ...STYLE_OPTIONS_OFF },
    declarations,
    prefix,
  };
}

/** The lines of the scope's file that the reader cannot see. A project may give the real file, which has none. */
export const hiddenLinesIn = (file: ts.SourceFile, { text, offset }: Scope): number =>
  file.text === text ? file.getLineAndCharacterOfPosition(offset).line : 0;

export function importLine(specifiers: string[], path: string): string {
  return `import { ${specifiers.join(", ")} } from ".${path.replace(/\.tsx$/, "")}";\n`;
}

export function importsFrom(scope: Scope, names = [...scope.declarations.keys()]): string {
  const specifiers = names.map((name) => `${scope.prefix}${name} as ${name}`);
  return importLine(specifiers, scope.path);
}

/** The scope's names that appear in the code. Importing only these keeps probe files short. */
export function namesUsedIn(code: string, scope: Scope): string[] {
  const words = new Set(code.match(/[\p{ID_Continue}$]+/gu));
  return [...words].filter((word) => scope.declarations.has(word));
}
