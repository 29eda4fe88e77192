import { describe, expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { outputsOf, specOf } from "../../testing/builder";
import { describeVerdict, EXAMPLES, type FormRule } from "../form";
import { runSteps } from "../read";
import { loadCheck, verifySteps } from "./verify";

const ONE_OF_TWO: FormRule = { kind: "exactly-one", choices: [[0], [1]] };
const members = (source: string) => source.match(/(?<=\n {2}\| )\{.*\}/g);
const [dialog, button, menuItem, textField] = EXAMPLES;

describe("the code", () => {
  test("at least one of three is three members", () => {
    const spec = specOf(["a", "b", "c"], [{ kind: "at-least-one", choices: [[0], [1], [2]] }]);
    const { code, output } = outputsOf(spec);
    expect(members(code("never-padding").source)).toEqual([
      "{ a: string; b?: string; c?: string }",
      "{ a?: string; b: string; c?: string }",
      "{ a?: string; b?: string; c: string }",
    ]);
    expect(output("xor").reason).toContain("never forbid a prop");
    expect(output("discriminant").reason).toContain("allows several choices together");
  });

  test("shared props are factored out, and independent rules are intersected", () => {
    const { source } = outputsOf(dialog).code("never-padding");
    expect(source).toContain('import type { ReactNode } from "react";');
    expect(source.match(/children/g)).toHaveLength(1);
    expect(members(source)).toHaveLength(4);
    expect(source).toContain("= DialogBaseProps & AriaLabelOrAriaLabelledby & OpenAndOnClose;");
  });

  test("a dependent prop stays optional", () => {
    const { code, output } = outputsOf(menuItem);
    expect(members(code("never-padding").source)).toEqual([
      '{ href: string; target?: "_blank" | "_self"; onSelect?: never }',
      "{ href?: never; target?: never; onSelect: () => void }",
    ]);
    expect(output("mapped-keys").reason).toContain("`target` requires `href`");
    expect(output("boolean-flags").reason).toContain("not depend on any flag");
  });

  test("a flag selects its member, and may be false in the others", () => {
    const flag = { name: "closable", type: "boolean", isFlag: true };
    const spec = specOf([flag, "onClose"], [{ kind: "requires", props: [0], needs: [1] }]);
    expect(members(outputsOf(spec).code("boolean-flags").source)).toEqual([
      "{ closable: true; onClose: string }",
      "{ closable?: false; onClose?: string }",
    ]);
  });

  test("rules that leave one case give a plain object", () => {
    const rules: FormRule[] = [
      { kind: "at-least-one", choices: [[0], [1]] },
      { kind: "all-or-none", props: [0, 1] },
    ];
    expect(outputsOf(specOf(["a", "b"], rules)).code("never-padding").source).toBe(
      "export type CardProps = {\n  a: string;\n  b: string;\n};\n",
    );
  });

  test("generated names give way to the reader's", () => {
    const declarations = "enum Xor { On = 1 }\ninterface CardBaseProps { id: string }";
    const props = [{ name: "kind", type: "Xor" }, { name: "b", type: "CardBaseProps" }, "c"];
    const { verdict, code } = outputsOf(specOf(props, [ONE_OF_TWO], { declarations }));
    expect(describeVerdict(verdict("xor"))).toBe("Matches your rules in all 4 combinations.");
    expect(code("discriminant").source).toContain('{ mode: "kind"; kind: Xor }');
  });
});

describe("awkward names", () => {
  test.each([
    ["constructor", "toString"],
    ["__proto__", "a*/ ${`b`}\u2028'"],
  ])("%s and %s are keys like any other", (first, second) => {
    const { verdict, code } = outputsOf(specOf([first, second], [ONE_OF_TWO]));
    for (const id of ["never-padding", "runtime"] as const) {
      expect(describeVerdict(verdict(id))).toBe("Matches your rules in all 4 combinations.");
    }
    expect(() => loadCheck(code("runtime"))({})).toThrow(`exactly one of ${first} or ${second}.`);
  });
});

describe("the runtime check", () => {
  test("names the component, the rule and what it was given", () => {
    const check = loadCheck(outputsOf(textField).code("runtime"));
    expect(() => check({ value: "", defaultValue: undefined })).toThrow(
      "TextField: pass value and onChange together. Received: value.",
    );
    expect(() => check({ value: "", onChange() {}, defaultValue: null })).toThrow(
      "pass at most one of these: value with onChange, or defaultValue",
    );
  });

  test("takes a false flag for one that is not passed", () => {
    const check = loadCheck(outputsOf(button).code("runtime"));
    expect(() => check({ primary: true, danger: false })).not.toThrow();
    expect(() => check({ primary: true, danger: true })).toThrow("Received: primary, danger.");
  });
});

describe("verdicts", () => {
  test("say where an output leaks or is too strict", () => {
    expect(describeVerdict(outputsOf(menuItem).verdict("overloads"))).toBe(
      "Of 8 combinations, 3 are not caught in a variable.",
    );
    expect(describeVerdict(outputsOf(button).verdict("mapped-keys"))).toBe(
      "Of 27 combinations, 16 are rejected though your rules allow them.",
    );
  });

  test.each([
    ["xor", "export type P = { a?: string; b?: string };", "2 are not caught at all"],
    ["xor", "export type P = Missing;", "It does not compile"],
    ["runtime", "export function P(props: object) {}", "2 are not caught by the check"],
  ] as const)("come from the code itself: %s %s", (id, source, words) => {
    const request = {
      spec: specOf(["a", "b"], [ONE_OF_TWO]),
      output: { id, source, subject: "P" },
    };
    expect(describeVerdict(runSteps(verifySteps(nodeCompiler(), request)))).toContain(words);
  });
});
