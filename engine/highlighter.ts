import { tokenise as tokeniseWith } from "../lib/highlight/highlighter";
import type { Token } from "../lib/highlight/palette";
import { currentScheme } from "./colour-scheme";

// Bundled here, because it must share one copy of the TextMate tokeniser with the highlighter.
export { shikiToMonaco, textmateThemeToMonacoTheme } from "@shikijs/monaco";
export { highlighter } from "../lib/highlight/highlighter";

export function tokenise(source: string): Token[][] {
  return tokeniseWith(source, currentScheme());
}
