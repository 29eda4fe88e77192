import fc from "fast-check";
import { expect, test } from "vitest";
import { outputsOf, specOf } from "../testing/builder";
import { compileByHand } from "../testing/tables";
import { checkRules } from "./check-rules";
import { cover, partition } from "./cover";
import { COUNT_KINDS, OUTPUT_IDS, ruledBy, type Rule, type Spec } from "./spec";
import { faultOf } from "./verdict";
import { loadCheck } from "./verify";

const NAMES = ["src", "aria-label", 'say "hi"', "back\\slash", "__proto__", "new", "kind", "1st"];
const SAMPLES = new Map<string, [code: string, value: unknown]>([
  ["string", ['""', ""]],
  ["number", ["0", 0]],
  ["boolean", ["false", false]],
  ["string | null", ["null", null]],
  ["() => void", ["() => {}", () => {}]],
]);

const positions = [0, 1, 2, 3, 4];
const several = fc.shuffledSubarray(positions, { minLength: 2, maxLength: 3 });
const choice = fc.oneof(
  { weight: 3, arbitrary: fc.subarray(positions, { minLength: 1, maxLength: 1 }) },
  fc.subarray(positions, { minLength: 2, maxLength: 2 }),
);
const rule: fc.Arbitrary<Rule> = fc.oneof(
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
    fc.array(fc.tuple(fc.constantFrom(...SAMPLES.keys()), fc.boolean()), { minLength: 5 }),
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

test("the padded type and the runtime check agree with random rules", () => {
  fc.assert(
    fc.property(specs, (spec) => {
      const { code } = outputsOf(spec);
      const check = loadCheck(code("runtime"));
      const calls = Array.from({ length: 32 }, (_, mask) => {
        const passed = positions.filter((bit) => mask & (1 << bit));
        const entries = passed.map((index) => {
          const { name, type, isFlag } = spec.props[index];
          const [text, value] = type === "boolean" && isFlag ? ["true", true] : SAMPLES.get(type)!;
          return { name, text, value };
        });
        const object = entries.map(({ name, text }) => `${JSON.stringify(name)}: ${text}`).join();
        let passes = true;
        try {
          check(Object.fromEntries(entries.map(({ name, value }) => [name, value])));
        } catch {
          passes = false;
        }
        const line = `{ const given = { ${object} } as const; const props: CardProps = given; }`;
        return { line, passes, wanted: isAllowed(spec, new Set(passed)) };
      });
      const wanted = calls.map((call) => call.wanted);
      const lines = calls.map(({ line }) => line);
      expect(compileByHand({ source: code("never-padding").source }, lines)).toEqual(wanted);
      expect(calls.map(({ passes }) => passes)).toEqual(wanted);
    }),
    { seed: 20, numRuns: 30 },
  );
}, 120_000);

test("every output compiles and takes what the rules allow, and the padded ones no more", () => {
  const small = specs.filter((spec) => ruledBy(spec.rules).length <= 4);
  fc.assert(
    fc.property(small, (spec) => {
      const { output, verdict } = outputsOf(spec);
      for (const id of OUTPUT_IDS.filter((each) => output(each).source)) {
        const result = verdict(id);
        if (result.status !== "checked") throw new Error(result.message);
        const mayLeak = ["boolean-flags", "discriminant", "overloads"].includes(id);
        const faults = result.rows.filter((row) => {
          const hasFalse = Object.values(row.values ?? {}).includes("false");
          if (faultOf(row) === "leak") return !mayLeak;
          return faultOf(row) && !(hasFalse && ["xor", "mapped-keys"].includes(id));
        });
        expect(faults, output(id).source).toEqual([]);
      }
    }),
    { seed: 20, numRuns: 3 },
  );
}, 120_000);

test("a cover is exact with no spare member, and a partition has no overlap", () => {
  const all = [...Array(32).keys()];
  fc.assert(
    fc.property(fc.subarray(all), (masks) => {
      const owners = (cubes: ReturnType<typeof cover>, mask: number) =>
        cubes.filter(({ required, optional }) => (mask & ~optional) === required);
      const members = cover(masks, 5);
      expect(all.filter((mask) => owners(members, mask).length > 0)).toEqual(masks);
      const sole = masks.map((mask) => owners(members, mask)).filter(({ length }) => length === 1);
      expect(new Set(sole.flat()).size).toBe(members.length);
      const cases = partition(masks, 5);
      expect(all.flatMap((mask) => owners(cases, mask).map(() => mask))).toEqual(masks);
    }),
    { seed: 20, numRuns: 200 },
  );
});
