import { isTooLarge, SOURCE_LIMIT_LABEL } from "@/lib/compiler/snippet";
import { formatSource } from "../../code/format-source";
import { progress } from "../../progress/store";
import type { Draft } from "../../progress/use-draft";
import { say } from "./say";

/** Gives the text as it is just then. */
type Latest = () => Pick<Draft, "text" | "setText">;

async function tryFormat(latest: Latest): Promise<{ text: string; outcome: string }> {
  const { text } = latest();
  if (isTooLarge(text))
    return { text, outcome: `Code over ${SOURCE_LIMIT_LABEL} is not formatted.` };
  say("Formatting…");
  const result = await formatSource(text).catch((error: Error) => error);
  const now = latest();
  if (result instanceof Error) return { text: now.text, outcome: result.message };
  // An answer that comes after further typing would undo that typing.
  if (now.text !== text)
    return { text: now.text, outcome: "The code changed while it was being formatted. Try again." };
  if (result !== text) now.setText(result);
  return { text: result, outcome: "Formatted." };
}

export async function format(latest: Latest): Promise<void> {
  say((await tryFormat(latest)).outcome);
}

/** Drafts are saved on every change, so this formats, and says how the saving has gone. */
export async function save(latest: Latest, original: string): Promise<void> {
  const { text, outcome } = await tryFormat(latest);
  const isStored = progress.ids("draft").some((id) => progress.read("draft", id)?.text === text);
  if (progress.hasUnsaved()) say(`${outcome} This browser cannot save your draft.`);
  else if (isStored) say(`${outcome} Your draft is saved in this browser.`);
  else if (text === original) say(`${outcome} There are no changes to save.`);
  else say(`${outcome} No draft is kept of this code.`);
}
