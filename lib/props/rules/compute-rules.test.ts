import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { ruleFixture, rulesOf } from "../../testing/rules";
import { computeRules } from "../findings";
import { formatRules } from "../messages";
import type { Rule } from "../model";

const sketch = ({ table }: Rule) =>
  table.rows.map(
    ({ passed, inline, variable }) =>
      `${passed.join(" ")}: ${inline ? "I" : "-"}${variable ? "V" : "-"}`,
  );
const only = (fixture: string, subject: string) => {
  const { rules } = rulesOf(ruleFixture(fixture), subject);
  expect(rules).toHaveLength(1);
  return rules[0];
};

test("free props take no part in a rule or its table", () => {
  const rule = only("default-vary-buries-rule", "Token");
  expect(rule).toMatchObject({
    sentence: "Pass at most one of `onOpen` or `onDrop`.",
    props: ["onOpen", "onDrop"],
    holds: "always",
  });
  expect(sketch(rule)).toEqual([": IV", "onOpen: IV", "onDrop: IV", "onOpen onDrop: --"]);
});

test("a rule among DOM attributes is shown through the best known of each side", () => {
  const rule = only("dom-rule-hidden", "Action");
  expect(rule.sentence).toMatch(/^`href`, .* cannot be passed with `disabled`, /);
  expect(rule.props).not.toContain("onClick");
  expect(sketch(rule)).toEqual([": IV", "href: IV", "disabled: IV", "href disabled: --"]);
});

test.each([
  ["null-tag-no-sentence", "Flyer", "With `draw={null}`, `spot` is required."],
  ["tag-decides-value-type", "Chooser", 'With `pick="many"`, `chosen` is `string[]`.'],
  ["wrapper-blames-call", "Token", "`onOpen` cannot be passed with `onDrop` or `link`."],
  ["polymorphic-table", "Press", '`href` goes with `tag="a"`, but not with `tag="span"`.'],
  [
    "polymorphic-unnamed-value",
    "Press",
    '`target` goes with `tag="a"`, but not with `tag="span"`.',
  ],
])("%s", (fixture, subject, sentence) => {
  expect(only(fixture, subject).sentence).toContain(sentence);
});

test("the terminal shows each rule with its table and base call, and then the findings", () => {
  const source = ruleFixture("vary-hides-tag")
    .replace("= {", "= { title: string } & ({")
    .replace(/;\n$/, ");");
  expect(formatRules(rulesOf(source, "Fold")).split("\n").slice(0, 14)).toEqual([
    "Fold",
    "",
    '`closable` is allowed only with `pick="one"`.',
    "  Checked only for props written directly in JSX, not in a spread.",
    "",
    "  Passed                 Written directly  In a variable",
    '  pick="one"             ✓ compiles        ✓ compiles',
    '  pick="one", closable   ✓ compiles        ✓ compiles',
    '  pick="many"            ✓ compiles        ✓ compiles',
    '  pick="many", closable  ✗ rejected        ✓ compiles     leak',
    '  Always passed: title="text"',
    "",
    "Line 1 note leak",
    expect.stringContaining("often harmless"),
  ]);
});

test("six independent rules stay apart, each over a base that keeps the others", () => {
  const unions = [0, 1, 2, 3, 4, 5].map(
    (n) =>
      `({ a${n}: string; b${n}?: never } | { b${n}: number${n ? `; a${n}?: never` : ""}; c${n}?: ${n ? "never" : "1"} })`,
  );
  const { rules } = rulesOf(`declare function View(props: ${unions.join(" & ")}): null;`, "View");
  expect(rules.map(({ holds }) => holds)).toEqual(["inline", ...Array(5).fill("always")]);
  expect(rules[5].props).toEqual(["a5", "b5"]);
  expect(rules[5].table.base).toEqual([0, 1, 2, 3, 4].map((n) => `a${n}="text"`));
  expect(sketch(rules[5])).toEqual([": --", "a5: IV", "b5: IV", "a5 b5: --"]);
});

test("a large rule shows a selection of its calls", () => {
  const members = [..."abcdef"].map(
    (name) => `{ kind: "${name}"; ${name}1: string; ${name}2?: number }`,
  );
  const [{ table, sentences }] = rulesOf(`type Props = ${members.join(" | ")};`).rules;
  expect(sentences).toHaveLength(12);
  expect(table.isComplete).toBe(false);
  expect(table.rows.length).toBeLessThanOrEqual(16);
  expect(new Set(table.rows.map(({ inline }) => inline))).toEqual(new Set([true, false]));
});

test("a generic type needs no arguments, and a subject with no props says why", () => {
  const source = `type Props<T> = { one: T; many?: never } | { many: T[]; one?: never };
declare function Loose(props: any): null; type Word = string;`;
  expect(rulesOf(source).rules).toMatchObject([
    { sentence: "Pass exactly one of `one` or `many`." },
  ]);
  const reasonFor = (subject: string) =>
    computeRules(nodeCompiler(), { snippet: { source }, subject }).reason;
  expect(["Loose", "Word", "Gone"].map(reasonFor)).toEqual(["any", "not-object", "missing"]);
});

test("a plain union says that both compile, and a spelt-out one need not", () => {
  const plain = rulesOf("type Props = { email: string } | { phone: string };");
  expect(plain.findings).toEqual([]);
  expect(formatRules(plain)).toContain("Passing both also compiles. If you mean exactly one");
  const spelt = rulesOf("type Props = { a: string; b?: string } | { a?: string; b: string };");
  expect(spelt.rules.map(({ hint }) => hint)).toEqual([undefined]);
});

test("a bounded type parameter keeps its name", () => {
  const source = `declare function Pick<Id extends string | number>(
  props: { many?: false; value: Id | null } | { many: true; value: Id[] },
): null;`;
  expect(rulesOf(source, "Pick").rules[0].sentences).toEqual([
    "Without `many`, `value` is `Id | null`.",
    "With `many`, `value` is `Id[]`.",
  ]);
});

test("a callback that an overload switches off decides a type, in plain sentences", () => {
  const source = `type Props<Item, Id, Many> = {
  items: Item[];
  many?: Many;
  idOf?: (item: Item) => Exclude<Id, undefined>;
  value?: ([Id] extends [never] ? Item : Id) extends infer One ? (Many extends true ? One[] : One) : never;
};
declare function Combo<Item, Many extends boolean = false, Id extends string | number = string | number>(
  props: Props<Item, Id, Many> & Required<Pick<Props<Item, Id, Many>, "idOf">>,
): null;
declare function Combo<Item, Many extends boolean = false>(props: Props<Item, never, Many>): null;`;
  expect(rulesOf(source, "Combo").rules[0].sentences.toSorted()).toEqual([
    "With `many` and with `idOf`, `value` is `Id[]`.",
    "With `many` and without `idOf`, `value` is `Item[]`.",
    "Without `many` and with `idOf`, `value` is `Id`.",
    "Without `many` and without `idOf`, `value` is `Item`.",
  ]);
});

test("the base call passes no prop whose only value is null", () => {
  const { rules } = rulesOf(`type Props = { children?: null; id?: string } & (
  { a?: string; b?: never } | { a?: never; b?: string });`);
  expect(rules[0].table.base).toEqual(['id="text"']);
});

test("only the clause that a spread gets past is said to be unchecked there", () => {
  const [rule] = rulesOf(
    "type Props = { to: string; onDrop?: never } | { onDrop: () => void; to?: never; hint?: string };",
  ).rules;
  expect(rule.clauses.map(({ kind }) => kind)).toEqual(["exactly-one", "requires"]);
  expect(rule).toMatchObject({ holds: "inline", inlineOnly: [{ kind: "requires" }] });
  expect(rule.enforcement).toContain("“`hint` requires `onDrop`.” The rest is always enforced.");
});
