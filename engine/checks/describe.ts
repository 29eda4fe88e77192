// Values as a learner would write them, for the sentence of a failed check.
import { isValidElement } from "react";
import type { Props } from "./tree";

const MAX_LENGTH = 160;
const MAX_DEPTH = 3;

const clip = (text: string): string =>
  text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;

/** Backticks mark code in a reason, so none may come from the answer. */
const withoutMarks = (text: string): string => clip(text).replaceAll("`", "'");

export const code = (text: string): string => `\`${withoutMarks(text)}\``;
export const quote = (text: string): string => `"${withoutMarks(text)}"`;

export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return value.name || "() => …";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date)
    return `new Date(${JSON.stringify(value).replace("T00:00:00.000Z", "")})`;
  if (isValidElement(value)) return "<…>";
  if (depth >= MAX_DEPTH) return "…";
  const inner = (part: unknown): string => describeValue(part, depth + 1);
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  const entries = Object.entries(value).map(
    ([key, part]) => `${/^\w+$/.test(key) ? key : JSON.stringify(key)}: ${inner(part)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

export function describeProp(name: string, value: unknown): string {
  if (value === true) return name;
  return typeof value === "string" ? `${name}="${value}"` : `${name}={${describeValue(value)}}`;
}

export function describeProps(props: Props): string {
  const written = Object.entries(props).filter(([name]) => name !== "children");
  if (written.length === 0) return "no props";
  return code(written.map(([name, value]) => describeProp(name, value)).join(" "));
}

export const describeArguments = (values: unknown[]): string =>
  values.map((value) => describeValue(value)).join(", ");

/** Dates by their time, and objects by their entries. A key that holds `undefined` counts as absent. */
export function isSame(wanted: unknown, got: unknown): boolean {
  if (wanted instanceof Date) return got instanceof Date && got.getTime() === wanted.getTime();
  if (typeof wanted !== "object" || typeof got !== "object" || !wanted || !got) {
    return Object.is(wanted, got);
  }
  if (wanted === got) return true;
  if (Array.isArray(wanted) !== Array.isArray(got)) return false;
  return [...Object.keys(wanted), ...Object.keys(got)].every((key) =>
    isSame(Reflect.get(wanted, key), Reflect.get(got, key)),
  );
}
