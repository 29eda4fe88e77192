import { fullText } from "../../compiler/snippet";
import type { Pitfall, Side } from "../pitfalls/read-pitfall";
import type { Pattern } from "./read-pattern";

// Markdown to paste into a code review. It must make sense without a link to the site.

/** A comment stands in for the underline that the page shows. */
function markErrors(source: string, errors: { line: number }[]): string {
  return source
    .split("\n")
    .map((text, index) =>
      errors.some(({ line }) => line === index + 1) ? `${text} // error` : text,
    )
    .join("\n");
}

const fence = (code: string): string => `\`\`\`tsx\n${code}\n\`\`\``;

/** A path in the site leads nowhere from a review. */
const unlink = (markdown: string): string => markdown.replace(/\[([^\]]*)\]\(\/[^)]*\)/g, "$1");

export function patternReview(
  { title, summary, code }: Pattern,
  errors: { line: number }[],
): string {
  const calls = markErrors(code.calls.source, errors);
  return `**${title}**\n\n${summary}\n\n${fence(`${code.snippet.source}\n\n${calls}`)}`;
}

function sideText(label: string, { caption, example: { snippet, declaredErrors } }: Side): string {
  const code = fullText({ ...snippet, source: markErrors(snippet.source, declaredErrors) });
  return `**${label}:** ${unlink(caption)}\n\n${fence(code)}`;
}

export function pitfallReview({ cause, problem, fix }: Pitfall): string {
  return [cause, sideText("The problem", problem), sideText("The fix", fix)].join("\n\n");
}
