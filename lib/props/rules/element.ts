import { combinations } from "../../support/lists";
import { wordRule } from "../messages";
import type { Clause, Rule } from "../model";
import {
  baseCall,
  describeArgument,
  literalSample,
  propGroups,
  propsOf,
  TEXT_VALUE,
  type Call,
  type Value,
} from "../probe";
import { isInherited, slotOf, type Reading, type Task } from "../read";
import { judgeBothWays } from "./confirm";

const [TAKES, REFUSES] = ["a", "span"];
const LINK_ATTRIBUTES = ["href", "target", "hrefLang"];

/** For a component that is generic in its element: tries a link's attribute with concrete tags. */
export function* confirmElementRule(reading: Reading): Task<Rule | undefined> {
  const { elementProp: prop, members, checker, file, receiver } = reading;
  const example = LINK_ATTRIBUTES.find((name) => {
    const slots = members.map(({ type }) => slotOf(type, name, file, checker));
    return (
      !propGroups(reading).flatMap(propsOf).includes(name) &&
      (!slots.some(Boolean) || isInherited(slots))
    );
  });
  if (prop === undefined || example === undefined) return undefined;

  const tag = (name: string): Call => [
    { name: prop, sample: literalSample(checker.getStringLiteralType(name), reading) },
  ];
  const attribute = { name: example, sample: TEXT_VALUE };
  const calls = combinations<Call<Value>>([
    [[], tag(TAKES), tag(REFUSES)],
    [[], [attribute]],
  ]).map((parts) => parts.flat());
  const base = baseCall(reading, [prop, example]);
  const verdicts = yield* judgeBothWays(reading, base, calls);
  const [, , , link, plain, mixed] = verdicts;
  if (!link?.inline || !plain?.inline || !mixed || mixed.inline) return undefined;

  const { notation } = receiver;
  const clauses: Clause[] = [
    { kind: "element", prop, example, takes: `"${TAKES}"`, refuses: `"${REFUSES}"` },
  ];
  const rows = calls.flatMap((call, at) => {
    const passed = call.map((each) =>
      each === attribute ? example : describeArgument(each, notation),
    );
    return verdicts[at] ? [{ passed, ...verdicts[at] }] : [];
  });
  const inlineOnly = mixed.variable ? clauses : [];
  return {
    ...wordRule({ clauses, inlineOnly }, notation),
    props: [prop, example],
    holds: mixed.variable ? "inline" : "always",
    inlineOnly,
    clauses,
    table: { base: base.map((each) => describeArgument(each, notation)), rows, isComplete: false },
  };
}
