import { actsAsFlag, propAt, quote, ruledBy, typedRules } from "../../form";
import type { Model } from "../model";
import { propsName, type Written } from "../write-file";
import { keys, listGuards } from "./runtime-guards";

const VALUES = `  const values = new Map<string, unknown>(Object.entries(props));\n`;

const HELPERS = {
  has: `  const has = (key: string): boolean => passed.includes(key);\n`,
  is: `  const is = (key: string, ...wanted: unknown[]): boolean => wanted.includes(values.get(key));\n`,
  isA: `  const isA = (key: string, ...kinds: string[]): boolean => {
    const value = values.get(key);
    return value !== null && kinds.includes(Array.isArray(value) ? "array" : typeof value);
  };\n`,
};

const TYPES_NOTE =
  "Types are gone when code runs, so this tells them apart only by their literals, `typeof` and `Array.isArray`.";

export function writeRuntimeCheck({ spec }: Model): Written {
  const subject = `assert${propsName(spec)}`;
  const flags = ruledBy(spec.rules).filter((index) => actsAsFlag(propAt(spec, index)));
  const isOff = ` && !(value === false && ${keys(spec, flags)}.includes(key))`;
  const guards = listGuards(spec);
  const withoutStrings = guards
    .flatMap(({ tests }) => tests)
    .join()
    .replace(/"(\\.|[^"\\])*"/g, "");
  const used = Object.entries(HELPERS).filter(([name]) =>
    withoutStrings.split(/\W+/).includes(name),
  );
  const helpers = used.map(([, helper]) => helper).join("");
  const checks = guards.map(
    ({ tests, words }) => `  if (${tests.join(" && ")}) {\n    fail(${quote(words)});\n  }\n`,
  );
  // Reading `props[key]` would find `constructor` and its like on every object.
  const source = `/** Throws if the props break a rule. \`undefined\` counts as not passed. */
export function ${subject}(props: object): void {
  const passed = Object.entries(props)
    .filter(([${flags.length > 0 ? "key" : ""}, value]) => value !== undefined${flags.length > 0 ? isOff : ""})
    .map(([key]) => key);
${helpers.includes("values.") ? VALUES : ""}${helpers}  const fail = (rule: string): never => {
    const received = passed.join(", ") || "no props";
    throw new TypeError(\`${spec.name}: \${rule}. Received: \${received}.\`);
  };

${checks.join("")}}
`;
  return { source, subject, note: typedRules(spec).length > 0 ? TYPES_NOTE : undefined };
}
