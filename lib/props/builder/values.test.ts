import { describe, expect, test } from "vitest";
import { issuesOf, outputsOf, specOf } from "../../testing/builder";
import { describeVerdict, EXAMPLES, type FormRule } from "../form";
import { enforce } from "./enforce";
import { loadCheck } from "./verify";

const members = (source: string) => source.match(/(?<=\n {2}\| )\{.*\}/g);
const when = (prop: number, ...values: string[]) => [{ prop, values }];
const TONE = { name: "tone", type: '"info" | "warning" | "error"' };

describe("the code", () => {
  test("groups the values that behave alike, and keeps free props out of the union", () => {
    const { code, output, verdict } = outputsOf(EXAMPLES.find(({ name }) => name === "Alert"));
    const { source } = code("never-padding");
    expect(members(source)).toEqual([
      '{ tone?: "info" | "warning"; onRetry?: () => void }',
      '{ tone: "error"; onRetry: () => void }',
    ]);
    expect(source).toContain('/** With `tone="error"`, `onRetry` is required. */\ntype ByTone');
    expect(source).toContain("= AlertBaseProps & ByTone;");
    expect(describeVerdict(verdict("discriminant"))).toBe(
      "Matches your rules in all 8 combinations.",
    );
    expect(output("boolean-flags").reason).toContain("the value of `tone`");
    expect(output("mapped-keys").reason).toContain("depends on the value of a prop");
    expect(() => loadCheck(code("runtime"))({ tone: "error" })).toThrow(
      'Alert: with tone="error", onRetry is required. Received: tone.',
    );
  });

  test("a boolean decides the types of a required prop and a handler", () => {
    const props = [
      { name: "multiple", type: "boolean" },
      { name: "value", isRequired: true },
      { name: "onChange", type: "(value: string) => void" },
    ];
    const rules: FormRule[] = [
      { kind: "typed", props: [1], type: "string[]", when: when(0, "true") },
      { kind: "typed", props: [2], type: "(value: string[]) => void", when: when(0, "true") },
    ];
    const { code, verdict } = outputsOf(specOf(props, rules));
    expect(members(code("boolean-flags").source)).toEqual([
      "{ multiple: true; value: string[]; onChange?: (value: string[]) => void }",
      "{ multiple?: false; value: string; onChange?: (value: string) => void }",
    ]);
    expect(describeVerdict(verdict("overloads"))).toBe(
      "Matches your rules in all 18 combinations.",
    );
    // Two functions look alike when the code runs.
    expect(describeVerdict(verdict("runtime"))).toBe(
      "Of 18 combinations, 3 are not caught by the check.",
    );
  });

  test("an enum's members are values, and most of a named type is written as the rest of it", () => {
    const declarations = 'enum Level { A = "a", B = "b", C = "c", "D-1" = 4 }';
    const props = [{ name: "level", type: "Level", isRequired: true }, "why"];
    const rules: FormRule[] = [
      { kind: "only", props: [1], when: when(0, '(typeof Level)["D-1"]') },
    ];
    const { code, verdict } = outputsOf(specOf(props, rules, { declarations }));
    expect(members(code("never-padding").source)).toEqual([
      '{ level: Exclude<Level, (typeof Level)["D-1"]>; why?: never }',
      '{ level: (typeof Level)["D-1"]; why?: string }',
    ]);
    for (const id of ["xor", "runtime"] as const) {
      expect(describeVerdict(verdict(id))).toBe("Matches your rules in all 8 combinations.");
    }
  });

  test("a plain string can unlock a prop, but only the runtime check can make it require one", () => {
    const rule = (kind: "only" | "required") => [{ kind, props: [1], when: when(0, "a") }];
    const unlocked = outputsOf(specOf(["as", "href"], rule("only")));
    expect(describeVerdict(unlocked.verdict("never-padding"))).toContain("Matches");
    const { output, verdict } = outputsOf(specOf(["as", "href"], rule("required")));
    expect(output("never-padding").reason).toContain('any `string` except `"a"`');
    expect(describeVerdict(verdict("runtime"))).toBe("Matches your rules in all 6 combinations.");
  });

  test("a value stays text", () => {
    const value = '*/ ${`"\\ @ts-ignore\u2028';
    const rules: FormRule[] = [{ kind: "only", props: [1], when: when(0, JSON.stringify(value)) }];
    const { code, verdict } = outputsOf(specOf(["a", "b"], rules));
    expect(describeVerdict(verdict("never-padding"))).toContain("Matches");
    expect(code("never-padding").source).not.toContain("/**");
    expect(() => loadCheck(code("runtime"))({ a: value, b: "" })).not.toThrow();
  });
});

test.each<[FormRule[], string]>([
  [
    [
      { kind: "required", props: [1], when: when(0, '"error"') },
      { kind: "only", props: [1], when: when(0, '"info"') },
    ],
    'This contradicts rule 1: `tone="error"` can never be passed.',
  ],
  [
    [
      { kind: "at-most-one", choices: [[1], [2]] },
      { kind: "required", props: [1, 2], when: when(0, "error") },
    ],
    'This contradicts rule 1: `tone="error"` can never be passed.',
  ],
  [
    [
      { kind: "typed", props: [1], type: "1", when: when(0, "error", "info") },
      { kind: "typed", props: [1], type: "2", when: when(0, "error") },
    ],
    "`a` would be both `1` and `2`.",
  ],
  [[{ kind: "required", props: [1], when: when(0, "fatal") }], "`fatal` is not a value of `tone`"],
  [[{ kind: "required", props: [0], when: when(0, "info") }], "`tone` is here twice"],
  [[{ kind: "typed", props: [1], type: "Gone", when: when(0, "info") }], "Cannot find name 'Gone'"],
])("%j gets a message", (rules, words) => {
  expect(issuesOf(specOf([TONE, "a", "b"], rules))).toMatchObject([
    { message: expect.stringContaining(words) },
  ]);
});

test("one clause is enforced without a program, whatever types the props name", () => {
  const { props } = specOf([TONE, { name: "icon", type: "Unseen" }], []);
  const clause = (value: string) => ({
    kind: "only" as const,
    props: ["icon"],
    when: [{ prop: "tone", values: [value] }],
  });
  expect(members(enforce("Chip", props, clause('"info"')).source)).toEqual([
    '{ tone: "info"; icon?: Unseen }',
    '{ tone?: "warning" | "error"; icon?: never }',
  ]);
  expect(enforce("Chip", props, clause('"fatal"'))).toBeUndefined();
});

test("no type is offered for a flag whose default is true, because it would get `false` wrong", () => {
  const props = [
    { name: "label", type: "string", isRequired: false, isFlag: false },
    { name: "opens", type: "boolean", isRequired: false, isFlag: true },
  ];
  const clause = (orAbsent: boolean) => ({
    kind: "required" as const,
    props: ["label"],
    when: [{ prop: "opens", values: ["true"], orAbsent }],
  });
  expect(enforce("Link", props, clause(false))).toBeDefined();
  expect(enforce("Link", props, clause(true))).toBeUndefined();
});
