import type { Snippet } from "@/lib/compiler/snippet";
import type { SnippetFix } from "@/lib/props/model";
import { ask } from "../editor/habits/ask";
import { say } from "../editor/habits/say";
import { findingAt } from "../rules/finding-at";
import { findFix } from "../rules/use-fixes";

/** Fixes the component whose finding is on this line, or is about a prop or a name on it. */
export async function quickFix(
  snippet: Snippet,
  line: number,
  apply: (subject: string, result: SnippetFix) => boolean,
): Promise<void> {
  const findings = (await ask(snippet, (api) => api.findInSnippet(snippet))) ?? [];
  const { subject } = findingAt(line, snippet.source.split("\n")[line - 1] ?? "", findings) ?? {};
  if (subject === undefined) {
    const elsewhere = findings[0] ? ` There is a finding on line ${findings[0].line}.` : "";
    return say(`There is no quick fix on this line.${elsewhere}`);
  }
  say("Checking a fix…");
  const result = await findFix(snippet, subject).catch(() => undefined);
  if (!result) return say("The fix could not be checked.");
  if (result.source === snippet.source)
    return say("This finding must be fixed by hand. The Rules panel says why.");
  say(
    apply(subject, result)
      ? `Fixed the props of ${subject}. Undo takes it back.`
      : "The code changed while the fix was being checked. Try again.",
  );
}
