import { findOptionName, type Options } from "../../compiler/options";

/** What we always compile with, by number for a query and by name for a comment. */
const FIXED = new Map([
  ["jsx", ["4", "react-jsx"]],
  ["target", ["9", "10", "11", "12", "99", "es2022", "es2023", "es2024", "es2025", "esnext"]],
  ["module", ["99", "esnext"]],
  ["moduleresolution", ["100", "bundler"]],
  ["moduledetection", ["3", "force"]],
  ["skiplibcheck", ["true"]],
  ["filetype", ["tsx"]],
]);

/** Our own fields, the official playground's selection, and what trackers append. */
const NOT_AN_OPTION = /^(v|panel|type|vary|ssl|ssc|pln|pc|utm_\w+|\w+clid|mc_\w+|ref)$/;

export function isInForceAnyway(name: string, value: string): boolean {
  return FIXED.get(name.toLowerCase())?.includes(value.toLowerCase()) ?? false;
}

export interface QueryOptions {
  options: Options;
  /** As written, such as `target=1`. */
  unsupported: string[];
}

export function readQueryOptions(query: URLSearchParams): QueryOptions {
  const result: QueryOptions = { options: {}, unsupported: [] };
  for (const [name, value] of query) {
    if (NOT_AN_OPTION.test(name) || isInForceAnyway(name, value)) continue;
    const known = findOptionName(name);
    if (known && /^(true|false)$/i.test(value)) result.options[known] = /^true$/i.test(value);
    else result.unsupported.push(value ? `${name}=${value}` : name);
  }
  return result;
}

/** The inverse of `readQueryOptions`. Equal options give equal text. */
export function writeQueryOptions(options: Options): string {
  return Object.entries(options)
    .map(([name, value]) => `${name}=${value}`)
    .sort()
    .join("&");
}
