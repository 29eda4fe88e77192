import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsIn } from "../../compiler/diagnostics";
import { nodeCompiler } from "../../compiler/node-compiler";
import { lineAt } from "../../compiler/syntax";
import { specOf } from "../../testing/builder";
import { combinations } from "../../support/lists";
import type { FormRule, Spec } from "../form";
import { checkRules } from "./check-rules";
import { checkTypes } from "./check-types";
import { checkValues } from "./check-values";
import { buildModel } from "./model";
import { writeBooleanFlags } from "./patterns/boolean-flags";
import { writeDiscriminant } from "./patterns/discriminant";
import { writeNeverPadding } from "./patterns/never-padding";
import { writeOverloads } from "./patterns/overloads";
import { writeRuntimeCheck } from "./patterns/runtime";
import { writeXor } from "./patterns/xor";
import { loadCheck } from "./verify";

// Props 0 and 1 are tags, prop 2 may have its type decided, and 3 and 4 are plain.
const NAMES = ["tone", "open", "value", "aria-label", 'say "hi"'];
const TAGS = [
  ["a", "", '*/"\\'],
  [0, -1, 2.5],
  ["a", true, null],
];
const TYPES: Record<string, unknown> = { string: "", number: 0, "readonly 1[]": [1] };
const text = (value: unknown) => JSON.stringify(value) ?? "undefined";
const typeOf = (values: unknown[]) => values.map(text).join(" | ");

const { facts } = checkTypes(
  nodeCompiler(),
  specOf(
    [...TAGS.map(typeOf), "boolean", ...Object.keys(TYPES)].map((type) => ({ name: "a", type })),
    [],
  ),
).spec;

function rulesFor(tag: unknown[]): fc.Arbitrary<FormRule> {
  const some = <T>(items: T[]) => fc.shuffledSubarray(items, { minLength: 1, maxLength: 2 });
  const on = (prop: number, values: unknown[]) =>
    some([...values, undefined].map(text)).map((chosen) => ({ prop, values: chosen }));
  const when = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(on(0, tag)) },
    fc.tuple(on(1, [true, false])),
    fc.tuple(on(0, tag), on(1, [true, false])),
    fc.constant([{ prop: 4, values: ["*"] }]),
  );
  const pair = fc.shuffledSubarray([1, 2, 3, 4], { minLength: 2, maxLength: 2 });
  const presence = pair.chain(([a, b]) =>
    fc.constantFrom<FormRule>(
      { kind: "exactly-one", choices: [[a], [b]] },
      { kind: "excludes", props: [a], others: [b] },
      { kind: "requires-one", props: [a], needs: [b, 0] },
    ),
  );
  const onValue = fc.record({
    kind: fc.constantFrom("required", "forbidden", "only"),
    props: some([2, 3, 4]),
    when,
  });
  return fc.oneof(
    { weight: 4, arbitrary: onValue },
    {
      weight: 2,
      arbitrary: fc
        .record({ type: fc.constantFrom("number", "readonly 1[]"), when })
        .map((rest) => ({ kind: "typed" as const, props: [2], ...rest })),
    },
    presence,
    fc.tuple(presence, when).map(([rule, conditions]) => ({ ...rule, when: conditions })),
  );
}

const specs = fc
  .tuple(fc.constantFrom(...TAGS), fc.boolean(), fc.boolean())
  .chain(([tag, isRequired, isFlag]) =>
    fc.array(rulesFor(tag), { minLength: 2, maxLength: 4 }).map((rules) => {
      const kinds = [
        { type: typeOf(tag), isRequired },
        { type: "boolean", isFlag },
      ];
      const props = NAMES.map((name, index) => ({ name, ...kinds[index] }));
      return { tag, spec: specOf(props, rules, { facts }) };
    }),
  )
  .filter(({ spec }) => checkValues(spec).issues.length + checkRules(spec).length === 0);

/** The rules as the manual states them, written apart from the model. */
function isAllowed({ rules, props }: Spec, values: unknown[]) {
  const isOff = (prop: number) =>
    values[prop] === undefined || (props[prop].isFlag && !values[prop]);
  const has = (prop: number) => !isOff(prop);
  const spellings = (prop: number) =>
    has(prop) ? ["*", text(values[prop])] : ["undefined", ...(props[prop].isFlag ? ["false"] : [])];
  const applies = ({ when = [] }: FormRule) =>
    when.every((each) => spellings(each.prop).some((value) => each.values.includes(value)));
  const decided = rules.find((rule) => rule.kind === "typed" && applies(rule))?.type ?? "string";
  if (has(2) && values[2] !== TYPES[decided]) return false;
  return rules.every((rule) => {
    if (rule.kind === "only") return applies(rule) || !rule.props.some(has);
    if (!applies(rule) || rule.kind === "typed") return true;
    if (rule.kind === "exactly-one") return rule.choices.flat().filter(has).length === 1;
    if (rule.kind === "required") return rule.props.every(has);
    if (!rule.props.some(has)) return true;
    if (rule.kind === "excludes") return !rule.others.some(has);
    return rule.kind === "requires-one" && rule.needs.some(has);
  });
}

// Sampled up front, so that one compilation can judge them all.
const samples = fc.sample(specs, { seed: 11, numRuns: 50 }).map(({ tag, spec }) => {
  const isTyped = spec.rules.some(({ kind }) => kind === "typed");
  const columns = [tag, [true, false], isTyped ? Object.values(TYPES) : [""], [""], [""]].map(
    (values, prop) => (spec.props[prop].isRequired ? values : [...values, undefined]),
  );
  const calls = combinations<unknown>(columns).map((values) => ({
    props: Object.fromEntries(NAMES.map((name, prop) => [name, values[prop]])),
    wanted: isAllowed(spec, values),
  }));
  return { model: buildModel(spec, []), calls };
});

test.each([
  { name: "the padded type", write: writeNeverPadding, count: 16, isExact: true },
  { name: "XOR", write: writeXor, count: 3, isExact: true },
  { name: "the discriminant", write: writeDiscriminant, count: 6, isExact: false },
  { name: "flags", write: writeBooleanFlags, count: 3, isExact: false },
  { name: "overloads", write: writeOverloads, count: 5, isExact: false },
])(
  "$name takes what random rules on values allow (and nothing else: $isExact)",
  ({ write, count, isExact }) => {
    const files = samples
      .flatMap(({ model, calls }) => {
        const { source, tags = [], note } = write(model);
        // An added tag, and XOR's ban on a `false` flag, are judged by their verdicts instead.
        if (source === undefined || tags.length > 0 || note) return [];
        const use = write === writeOverloads ? "Card(given)" : "const props: CardProps = given";
        const tried = calls.filter(({ wanted }) => isExact || wanted);
        const lines = tried.map(
          ({ props }) => `{ const given = ${text(props)} as const; ${use}; }\n`,
        );
        const rejected = tried.flatMap(({ wanted }, index) => (wanted ? [] : index + 1));
        return [{ code: lines.join("") + source, source, rejected }];
      })
      .slice(0, count);
    expect(files).toHaveLength(count);
    const { program, file } = nodeCompiler().compile(
      Object.fromEntries(files.map(({ code }, index) => [`/${index}.tsx`, code])),
    );
    for (const [index, { source, rejected }] of files.entries()) {
      const compiled = file(`/${index}.tsx`);
      const lines = errorsIn(program, compiled).map(({ start = 0 }) => lineAt(compiled, start));
      expect(lines, source).toEqual(rejected);
    }
  },
  120_000,
);

test("the runtime check throws for just what random rules on values forbid", () => {
  for (const { model, calls } of samples) {
    const written = writeRuntimeCheck(model);
    const check = loadCheck({ id: "runtime", ...written });
    const passes = (props: object) => {
      try {
        check(props);
        return true;
      } catch (error) {
        expect(error.message).toMatch(/^Card: /);
        return false;
      }
    };
    expect(
      calls.filter(({ props, wanted }) => passes(props) !== wanted),
      written.source,
    ).toEqual([]);
  }
}, 120_000);
