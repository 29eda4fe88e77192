import fc from "fast-check";
import { expect, test } from "vitest";
import { errorsIn } from "../../compiler/diagnostics";
import { nodeCompiler } from "../../compiler/node-compiler";
import { lineAt } from "../../compiler/syntax";
import { outputsOf, specOf } from "../../testing/builder";
import { faultOf, type FormRule, type Spec } from "../form";
import { COUNT_KINDS } from "../model";
import { checkRules } from "./check-rules";
import { buildModel } from "./model";
import { writeBooleanFlags } from "./patterns/boolean-flags";
import { writeDiscriminant } from "./patterns/discriminant";
import { writeMappedKeys } from "./patterns/mapped-keys";
import { writeNeverPadding } from "./patterns/never-padding";
import { writeOverloads } from "./patterns/overloads";
import { writeRuntimeCheck } from "./patterns/runtime";
import { writeXor } from "./patterns/xor";
import { loadCheck } from "./verify";

const NAMES = ["src", "aria-label", 'say "hi"', "back\\slash", "__proto__", "new", "kind", "1st"];
const SAMPLES: Record<string, [code: string, value: unknown]> = {
  string: ['""', ""],
  number: ["0", 0],
  boolean: ["false", false],
  "string | null": ["null", null],
  "() => void": ["() => {}", () => {}],
};

const positions = [0, 1, 2, 3, 4];
const several = fc.shuffledSubarray(positions, { minLength: 2, maxLength: 3 });
const choice = fc.oneof(
  { weight: 3, arbitrary: fc.subarray(positions, { minLength: 1, maxLength: 1 }) },
  fc.subarray(positions, { minLength: 2, maxLength: 2 }),
);
const rule: fc.Arbitrary<FormRule> = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      kind: fc.constantFrom(...COUNT_KINDS),
      choices: fc.array(choice, { minLength: 2, maxLength: 3 }),
    }),
  },
  several.map((props) => ({ kind: "all-or-none" as const, props })),
  fc.tuple(several, fc.constantFrom(1, -1)).map(([props, cut]) => ({
    kind: "requires" as const,
    props: props.slice(0, cut),
    needs: props.slice(cut),
  })),
);
const specs = fc
  .tuple(
    fc.shuffledSubarray(NAMES, { minLength: 5, maxLength: 5 }),
    fc.array(fc.tuple(fc.constantFrom(...Object.keys(SAMPLES)), fc.boolean()), { minLength: 5 }),
    fc.array(rule, { minLength: 1, maxLength: 3 }),
  )
  .map(([names, types, rules]) =>
    specOf(
      names.map((name, index) => ({ name, type: types[index][0], isFlag: types[index][1] })),
      rules,
    ),
  )
  .filter((spec) => checkRules(spec).length === 0);

/** The rules as the manual states them, written apart from `rules.ts`. */
function isAllowed({ rules }: Spec, passed: Set<number>) {
  const count = (props: number[]) => props.filter((prop) => passed.has(prop)).length;
  return rules.every((each) => {
    if (each.kind === "all-or-none") return [0, each.props.length].includes(count(each.props));
    if (each.kind === "requires")
      return !count(each.props) || count(each.needs) === each.needs.length;
    const whole = each.choices.filter((group) => count(group) === group.length);
    const [least, most] = { "exactly-one": [1, 1], "at-most-one": [0, 1], "at-least-one": [1, 9] }[
      each.kind
    ];
    const isTidy = count([...new Set(each.choices.flat())]) === new Set(whole.flat()).size;
    return isTidy && least <= whole.length && whole.length <= most;
  });
}

function callsOf(spec: Spec) {
  return Array.from({ length: 32 }, (_, mask) => {
    const passed = positions.filter((bit) => mask & (1 << bit));
    const entries = passed.map((index) => {
      const { name, type, isFlag } = spec.props[index];
      const [text, value] = type === "boolean" && isFlag ? ["true", true] : SAMPLES[type];
      return { name, text, value };
    });
    return {
      code: `{ ${entries.map(({ name, text }) => `${JSON.stringify(name)}: ${text}`).join()} }`,
      props: Object.fromEntries(entries.map(({ name, value }) => [name, value])),
      wanted: isAllowed(spec, new Set(passed)),
    };
  });
}

// Sampled up front, so that one compilation can judge them all.
const samples = fc
  .sample(specs, { seed: 20, numRuns: 60 })
  .map((spec) => ({ model: buildModel(spec, []), calls: callsOf(spec) }));

test.each([
  { name: "the padded type", write: writeNeverPadding, count: 25, isExact: true },
  { name: "XOR", write: writeXor, count: 5, isExact: true },
  { name: "mapped keys", write: writeMappedKeys, count: 3, isExact: true },
  { name: "flags", write: writeBooleanFlags, count: 5, isExact: false },
  { name: "overloads", write: writeOverloads, count: 10, isExact: false },
])(
  "$name takes what random rules allow (and nothing else: $isExact)",
  ({ write, count, isExact }) => {
    const files = samples
      .flatMap(({ model, calls }) => {
        const { source } = write(model);
        if (source === undefined) return [];
        const use = write === writeOverloads ? "Card(given)" : "const props: CardProps = given";
        const tried = calls.filter(({ wanted }) => isExact || wanted);
        const lines = tried.map(({ code }) => `{ const given = ${code} as const; ${use}; }\n`);
        const rejected = tried.flatMap(({ wanted }, index) => (wanted ? [] : index + 1));
        return [{ text: lines.join("") + source, source, rejected }];
      })
      .slice(0, count);
    expect(files).toHaveLength(count);
    const { program, file } = nodeCompiler().compile(
      Object.fromEntries(files.map(({ text }, index) => [`/${index}.tsx`, text])),
    );
    for (const [index, { source, rejected }] of files.entries()) {
      const compiled = file(`/${index}.tsx`);
      const lines = errorsIn(program, compiled).map(({ start = 0 }) => lineAt(compiled, start));
      expect(lines, source).toEqual(rejected);
    }
  },
  120_000,
);

test("the runtime check throws for just what random rules forbid", () => {
  for (const { model, calls } of samples) {
    const written = writeRuntimeCheck(model);
    if (written.source === undefined) throw new Error(written.reason);
    const check = loadCheck({ id: "runtime", ...written });
    for (const { props, wanted } of calls) {
      if (wanted) expect(() => check(props), written.source).not.toThrow();
      else expect(() => check(props), written.source).toThrow(/^Card: /);
    }
  }
}, 120_000);

test("a discriminant has a tag for everything that random rules allow", () => {
  const fitting = samples.filter(({ model }) => writeDiscriminant(model).source).slice(0, 2);
  expect(fitting).toHaveLength(2);
  for (const { model } of fitting) {
    const verdict = outputsOf(model.spec).verdict("discriminant");
    if (verdict.status !== "checked") throw new Error(verdict.message);
    expect(verdict.rows.filter((row) => faultOf(row) === "blocked")).toEqual([]);
  }
}, 120_000);
