// Hovers are Markdown, and the reader's text must stay text in them: no links, images or HTML.
import type { IMarkdownString } from "monaco-editor/editor";

/** Keeps only code between backticks as markup. */
export function prose(text: string): IMarkdownString {
  const parts = text.split(/(`[^`\n]+`)/);
  const escape = (plain: string): string => plain.replace(/[!-/:-@[-`{-~]/g, "\\$&");
  return { value: parts.map((part, index) => (index % 2 === 0 ? escape(part) : part)).join("") };
}

export function codeBlock(code: string, language: string): IMarkdownString {
  const fence = "`".repeat(3 + (code.match(/`/g)?.length ?? 0));
  return { value: `${fence}${language}\n${code}\n${fence}` };
}
