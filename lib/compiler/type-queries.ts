import { hoverAt } from "./hover";
import type { OpenSnippet } from "./open-snippet";
import { findComments, lineAt } from "./syntax";

/** The answer to a `// ^?` comment: the type of whatever stands above its caret. */
export interface TypeQuery {
  /** The comment's line in the visible source, from 1. */
  line: number;
  /** Missing when the caret points at nothing that has a type. */
  type?: string;
}

export function answerTypeQueries(snippet: OpenSnippet): TypeQuery[] {
  const { sourceFile: file, offset } = snippet;
  if (!file.text.includes("^?")) return [];
  const firstLine = lineAt(file, offset);
  return findComments(file)
    .filter(({ start, text }) => start >= offset && /^\/\/\s*\^\?\s*$/.test(text))
    .map(({ start, text }) => {
      const { line, character } = file.getLineAndCharacterOfPosition(start + text.indexOf("^"));
      const above = file.getLineStarts()[line - 1];
      const isUnderCode =
        above !== undefined && above + character < file.getLineEndOfPosition(above);
      const hover = isUnderCode ? hoverAt(snippet, above + character - offset) : undefined;
      return { line: line + 2 - firstLine, type: hover?.signature.replace(/\s*\n\s*/g, " ") };
    });
}
