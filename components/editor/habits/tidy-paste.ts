import type { Editor } from "@/engine/editor";
import type { Snippet, Span } from "@/lib/compiler/snippet";
import { cleanPaste } from "@/lib/support/text/clean-paste";
import { ask } from "./ask";
import { say } from "./say";

/** Among an element's children, what stands outside any tag is prose. */
const cleanChildren = (pasted: string): string =>
  /^\s*(```|~~~)/m.test(pasted) ? cleanPaste(pasted) : cleanPaste(`<>${pasted}</>`).slice(2, -3);

/** A second edit after the paste, so that one undo gives it back as it was. */
export async function tidyPaste(editor: Editor, snippet: Snippet, span: Span): Promise<void> {
  const { source } = snippet;
  const [before, pasted] = [source.slice(0, span.start), source.slice(span.start, span.end)];
  if (cleanPaste(pasted) === pasted) return;

  // A name in the paste's place shows what the place is, whatever the paste would do to the parse.
  const probe = { ...snippet, source: `${before}x${source.slice(span.end)}` };
  const place =
    before.trim() === "" ? "code" : await ask(probe, (api) => api.surroundings(probe, span.start));
  if (place !== "code" && place !== "element") return;
  const text = place === "code" ? cleanPaste(pasted) : cleanChildren(pasted);
  if (text === pasted || !editor.getText().startsWith(before + pasted)) return;
  editor.edit({ ...span, text });
  say("Removed Markdown or curly quotes from the pasted code. Undo restores what you pasted.");
}
