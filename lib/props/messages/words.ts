import type { Notation } from "../model";

/** By hand, since `Intl.ListFormat` would have every page load its locale data. */
const joined = (items: string[], word: string): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;

export const allOf = (items: string[]): string => joined(items, "and");
export const anyOf = (items: string[]): string => joined(items, "or");
export const isOrAre = (items: unknown[]): string => (items.length === 1 ? "is" : "are");

const STRING_OR_TEMPLATE = /"(?:[^"\\]|\\.)*"|`([^`]*\$\{[^`]*)`/g;

/** A backtick in the reader's own text would end the code early. A template type is shown in quotes. */
const escapeBackticks = (text: string): string =>
  text
    .replace(STRING_OR_TEMPLATE, (whole, template?: string) => (template ? `"${template}"` : whole))
    .replaceAll("`", "\\u0060");

export const code = (text: string): string => `\`${escapeBackticks(text)}\``;

/** A string's own quotes set it apart well enough. */
export function valueText(value: string): string {
  return value.startsWith('"') ? escapeBackticks(value) : code(value);
}

export const isIdentifier = (key: string): boolean =>
  /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key);

/** The code that forbids a prop: `file?: never`. */
export const forbidding = (name: string): string =>
  `${isIdentifier(name) ? name : JSON.stringify(name)}?: never`;

/** A prop with a value, as source text: `mode="range"` or `mode: "range"`. */
export function settingSource(key: string, value: string, notation: Notation): string {
  if (notation === "object") return `${isIdentifier(key) ? key : JSON.stringify(key)}: ${value}`;
  if (value === "true") return key;
  return /^"[^\\]*"$/.test(value) ? `${key}=${value}` : `${key}={${value}}`;
}

export function settingText(setting: { key: string; value: string }, notation: Notation): string {
  return code(settingSource(setting.key, setting.value, notation));
}

/** Alternatives that may each be several props: "`iban`, `card` with `cvc`, or `wallet`". */
export function alternatives(sides: string[][]): string {
  const texts = sides.map(([first = "", ...rest]) =>
    rest.length > 0 ? `${first} with ${allOf(rest)}` : first,
  );
  if (sides.every((side) => side.length === 1)) return anyOf(texts);
  return `${texts.slice(0, -1).join(", ")}, or ${texts.at(-1)}`;
}

const MAX_LISTED = 5;

/** The items, or the first few and a count, such as "12 others". */
export function fewOf(items: string[]): string[] {
  return items.length <= MAX_LISTED ? items : [...items.slice(0, 3), `${items.length - 3} others`];
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const asSentence = (clause: string): string => `${capitalize(clause)}.`;

const MAX_LABEL = 40;

/** A type's name, short enough for a cell of a table. */
export function shortLabel(label: string): string {
  if (label.length <= MAX_LABEL || label.startsWith('"')) return label;
  return /^[(<].*=>/.test(label) ? "function" : `${label.slice(0, MAX_LABEL - 1)}…`;
}
