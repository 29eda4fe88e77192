import { expect, test } from "vitest";
import { nodeCompiler } from "../../../compiler/node-compiler";
import { courseExercise } from "../../../testing/exercises";
import { compileAnswer } from "../compile-answer";

const CASES = `import type { Props } from "./answer";
declare function Ship(props: Props): null;
declare const text: string;
declare const count: number;
// must compile: Valid
<Ship id={text} by="pickup" desk={count} />;
<Ship id={text} by="courier" street={text} />;
<Ship id={text} by="courier" street={text} note={text} />;
// must be rejected: Invalid
const address = { street: text };
const unused = 1;
<Ship id={text} by="pickup" />;
<Ship by="pickup" desk={count} />;
<Ship id={text} by="courier" />;
<Ship id={text} by="pickup" desk={count} {...address} />;
<Ship id={text} by="pickup" desk={text} />;
<Ship id={text} by="drone" desk={count} />;
<Ship id={text} by="pickup" desk={count} dsek={count} />;`;

const PICKUP = '{ by: "pickup"; desk: number; street?: never }';
const COURIER = '{ by: "courier"; street: string; note?: string }';
const RIGHT = `export type Props = { id: string } & (${PICKUP} | ${COURIER});`;

const RULES = { kind: "write", id: "ship", start: "", options: {}, exportName: "Props" };
const firstFailure = (source, rules = { ...RULES, cases: CASES, allowsLibraries: true }) =>
  compileAnswer(nodeCompiler(), rules, source).checks.find(({ passed }) => !passed);

test("the right answer passes", () => expect(firstFailure(RIGHT)).toBeUndefined());

test.each([
  [
    "; street?: never",
    "",
    'Your type lets `street` through in a spread, because the member with `by: "pickup"` does not mention `street`. Forbid it in that member.',
  ],
  [
    "street?: never",
    "street?: string",
    'Your type accepts `street` in this call, because the member with `by: "pickup"` has `street?: string`. The task does not allow `street` here, so forbid it in that member.',
  ],
  [
    "desk:",
    "desk?:",
    'Your type accepts this call without `desk`, because the member with `by: "pickup"` has `desk?: number`. Require it in that member.',
  ],
  [
    "id:",
    "id?:",
    "Your type accepts this call without `id`, because it has `id?: string`. Require it.",
  ],
  ["number", "unknown", /a value of type `string` for `desk`.*`by: "pickup"` has `desk: unknown`/],
  ['"pickup"', '"pickup" | "drone"', /^Your type accepts `"drone"` for `by`/],
  ["desk: number", "desk: number; [key: string]: unknown", /`dsek`.*index signature/],
  [
    "note?:",
    "note:",
    'No member of your type accepts this valid call. The closest is the member with `by: "courier"`. It requires `note`. Make `note` optional in that member.',
  ],
  ["note?: string", "note?: never", /It forbids `note`. Allow `note` in that member.$/],
  ["id: string", "", /^Your type rejects this valid call, because it has no prop named `id`/],
  ["street?: never", "street: never", /requires `street` and gives it the type `never`/],
  [` | ${COURIER}`, "", /check whether your type needs to be a union.$/],
  ["id: string", "id: string; desk?: string", /declares `desk` on both sides.*`desk\?: string`/],
  [` | ${COURIER}`, ` & ${COURIER}`, /^In this call your type resolves to `never`/],
  [
    `(${PICKUP} | ${COURIER})`,
    '{ by: "pickup" | "courier"; desk?: number; street?: string; note?: string }',
    /^Your type accepts this call without `desk`, because it is a single object type/,
  ],
])("with %j as %j", (from, to, reason) => {
  const found = firstFailure(RIGHT.replace(from, to))?.reason;
  if (reason instanceof RegExp) expect(found).toMatch(reason);
  else expect(found).toBe(reason);
});

test("the call is shown with only the declarations that it uses", () => {
  expect(firstFailure(RIGHT.replace("; street?: never", ""))).toMatchObject({
    code: 'const address = { street: text };\n<Ship id={text} by="pickup" desk={count} {...address} />;',
    learn: "/pitfalls/spread-gets-through/",
  });
});

test("a type of the cases' own is never blamed on the learner", () => {
  const cases = `import { make } from "./answer";
declare function take(value: { size: number }): void;
// must compile: Its result
take(make());`;
  const rules = { ...RULES, exportName: "make", cases, allowsLibraries: true };
  expect(firstFailure("export const make = () => ({});", rules).kind).toBe("rejected-call");
});

test.each([
  ["setting-change", "-?", "", /a union that includes `undefined`/],
  [
    "setting-change",
    "value: T[K]",
    "value: T[keyof T]",
    /^With your type, `change.value` has the type/,
  ],
  ["dialog-label", /"aria-label"/g, "ariaLabel", /has no prop named `aria-label`/],
  [
    "capstone-metric",
    /value: (number|Date)/g,
    "value: number | Date",
    /give `value` its own type in each member/,
  ],
  ["badge-overloads", "icon: string", "icon?: string", /overloads has `icon\?: string`/],
  [
    "picker-items",
    "(item: Item) => void",
    "(item: unknown) => void",
    /parameter `city` the type `unknown`/,
  ],
  [
    "select-multiple",
    "multiple: true",
    "multiple?: true",
    /cannot infer the type of the parameter `next`/,
  ],
  ["search-field-native", '"size">', '"size" | "accept">', /does not have `accept`/],
  ["chosen-key-signature", "object", "Record<string, unknown>", /does not accept `by`/],
  ["chosen-key-signature", "): K", "): keyof T", /`contact` has the type `keyof Lookup`/],
])("%s with %j as %j", (id, from, to, reason) => {
  const { rules, solution } = courseExercise(id);
  expect(firstFailure(solution.replace(from, to), rules).reason).toMatch(reason);
});
