import { code, settingText } from "../messages";
import type { Notation } from "../model";
import type { Choice, Group } from "./choices";
import type { PropsMend } from "./explanation";

/** A broken rule, among the members that the given tags leave. */
export interface Breach extends Group {
  choices: [Choice, ...Choice[]];
  notation: Notation;
  /** Whether the sentence opens with the tags, as in "With `mode="edit"`". */
  isTagged: boolean;
  /** The keys that the reader passed. */
  passed: string[];
  /** A passed prop as a sentence names it: a tag comes with its value. */
  name(key: string): string;
}

export const wantedKeys = ({ add, set }: PropsMend): string[] => [
  ...set.map(({ key }) => key),
  ...add,
];

export function wantedText({ add, set }: PropsMend, notation: Notation): string[] {
  return [...set.map((setting) => settingText(setting, notation)), ...add.map(code)];
}
