// What a trial passes to the compiler.
import { factsOf, isLiteral, propAt, quote, ruledBy, type Spec } from "../form";
import type { Call, Value } from "../probe";
import { statesOf, tagsOf } from "./states";
import type { Given } from "./trials";
import type { Tag } from "./write-file";
import { writeKey } from "./write-members";

/** The props with no rules and every one required. It gives each a value to be passed with. */
export function writeSamples(spec: Spec, name: string): string {
  const ruled = ruledBy(spec.rules);
  const lines = spec.props
    .filter((prop, index) => ruled.includes(index) || (prop.isRequired && prop.name !== ""))
    .map((prop) => `${writeKey(prop.name)}: ${prop.type};`);
  return `\ntype ${name} = { ${lines.join(" ")} };\n`;
}

const literal = (code: string): Value => ({ label: code, code, isLiteral: true });

/**
 * Gives a combination its best chance: the tag of a case whose required props it has, and of those
 * the one that bans fewest of the rest. With no such case, the tag is left out.
 */
export function tagFor({ name, cases }: Tag, passed: string[]): Call<Value> {
  const has = (prop: string): boolean => passed.includes(prop);
  const [nearest] = cases
    .filter(({ required }) => required.length > 0 && required.every(has))
    .sort((a, b) => a.banned.filter(has).length - b.banned.filter(has).length);
  const code = nearest && quote(nearest.value);
  return code ? [{ name, sample: literal(code) }] : [];
}

/** `undefined` where any value of the prop will do. */
export function valueFor(spec: Spec, { prop, value, type }: Given): Value | undefined {
  if (type !== undefined)
    return { label: type, type: factsOf(spec, type).sample, isLiteral: false };
  if (value !== undefined) {
    const isEnumMember = !/^(["\d-]|(true|false|null)$)/.test(value);
    return isEnumMember ? { label: value, type: value, isLiteral: true } : literal(value);
  }
  if (!tagsOf(spec.rules).includes(prop)) return undefined;
  const named = statesOf(spec, prop).flatMap(({ values }) => values.filter(isLiteral));
  const { sample } = factsOf(spec, propAt(spec, prop).type);
  return { label: "", type: `Exclude<${sample}, ${named.join(" | ")}>`, isLiteral: false };
}
