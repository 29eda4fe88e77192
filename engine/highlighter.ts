import { tokenise as tokeniseWith } from "../lib/highlight/highlighter";
import type { Token } from "../lib/highlight/palette";
import { currentScheme } from "./colour-scheme";

export { highlighter } from "../lib/highlight/highlighter";

export function tokenise(source: string): Token[][] {
  return tokeniseWith(source, currentScheme());
}
