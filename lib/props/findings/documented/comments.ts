import ts from "typescript";

export interface PropComment {
  sentences: string[];
  /** What `@default` or "Defaults to" gives, without quotes. */
  fallback?: string;
  isDeprecated: boolean;
}

/** A rule is never this long, and the limit bounds the work of matching one sentence. */
const MAX_SENTENCE = 1000;
const DEFAULT =
  /(?:@default(?:Value)?|\bdefaults? (?:to|is)|\bdefault:)\s+[`'"{]*([\w.-]+)|`['"]?([\w-]+)['"]?` by default/i;

/** Read from the text, as installed files are parsed without their comments. */
function commentText(declaration: ts.Declaration): string {
  if (ts.isJSDocPropertyTag(declaration))
    return ts.getTextOfJSDocComment(declaration.comment) ?? "";
  const { text } = declaration.getSourceFile();
  const before = ts.getLeadingCommentRanges(text, declaration.pos) ?? [];
  const after = ts.getTrailingCommentRanges(text, declaration.end) ?? [];
  // In a type on one line, a comment between two props is the second's.
  const inline = ts.getTrailingCommentRanges(text, declaration.pos) ?? [];
  return [
    ...inline.filter(({ hasTrailingNewLine }) => !hasTrailingNewLine),
    ...before,
    ...after.filter(({ hasTrailingNewLine }) => hasTrailingNewLine),
  ]
    .map(({ pos, end }) => text.slice(pos, end))
    .filter((comment) => !/^\/\/+\s*exactly-one-ignore/.test(comment))
    .map((comment) =>
      comment.replace(/\*\/$/, "").replace(/^[ \t]*(\/\/+|\/?\*+(?= |$)|\/\*+) ?/gm, ""),
    )
    .join("\n");
}

export function readComment(declaration: ts.Declaration): PropComment {
  const text = commentText(declaration).replace(
    /\{@(?:link|linkcode|code) +([^\s|}]+)[^}]*\}/g,
    "`$1`",
  );
  const [, tagged, worded] = DEFAULT.exec(text) ?? [];
  const prose = text
    .replace(/```[^]*?```/g, "\n\n")
    .split(/(?:^|\s)(?=@[a-z])/)
    .flatMap((part) =>
      /^@(?!remarks|note|description)/.test(part) ? [] : part.replace(/^@\w+/, ""),
    );
  const sentences = prose
    .flatMap((part) =>
      part.split(/(?<=[.!?])(?<!\b(?:e\.g|i\.e)\.)\s+|\n\s*\n|\n(?= *(?:[-*] |[A-Z][a-z]+ ))/),
    )
    .map((sentence) => sentence.replace(/\s+/g, " ").replace(/^ ?- /, "").trim())
    .filter(({ length }) => length > 0 && length <= MAX_SENTENCE);
  const fallback = (tagged ?? worded)?.replace(/\.$/, "");
  return {
    sentences,
    fallback: fallback === "undefined" || fallback === "null" ? undefined : fallback,
    isDeprecated: /@(deprecated|internal|ignore|private)\b/.test(text),
  };
}
