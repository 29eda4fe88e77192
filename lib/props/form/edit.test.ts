import { expect, test } from "vitest";
import { specOf } from "../../testing/builder";
import { addRule, changeKind, removeProp, replaceProps } from "./edit";

const spec = specOf(
  ["a", "b", "c", "d"],
  [
    { kind: "exactly-one", choices: [[0], [1], [2, 3]] },
    { kind: "requires", props: [3], needs: [1] },
  ],
);

test("rules follow their props when one is removed", () => {
  expect(removeProp(spec, 0).rules).toEqual([
    { kind: "exactly-one", choices: [[0], [1, 2]] },
    { kind: "requires", props: [2], needs: [0] },
  ]);
});

test("a paste keeps the rules whose props are all still there", () => {
  expect(replaceProps(spec, specOf(["d", "b"], []).props).rules).toEqual([
    { kind: "requires", props: [0], needs: [1] },
  ]);
});

test("a change of kind keeps the props", () => {
  const together = changeKind(spec, spec.rules[0], "all-or-none", []);
  expect(together).toEqual({ kind: "all-or-none", props: [0, 1, 2, 3] });
  expect(changeKind(spec, together, "requires", [])).toEqual({
    kind: "requires",
    props: [0],
    needs: [1, 2, 3],
  });
});

test("a new rule starts with optional props that no rule has", () => {
  const props = [{ name: "id", isRequired: true }, "a", "b", "c", "d"];
  const { rules } = addRule(specOf(props, [{ kind: "all-or-none", props: [1, 2] }]));
  expect(rules[1]).toEqual({ kind: "exactly-one", choices: [[3], [4]] });
});

test("a rule on a value starts from the prop that lists its values, and goes with that prop", () => {
  const type = '"info" | "error"';
  const alert = specOf(["a", "b", { name: "tone", type }], []);
  const offers = [{ type, values: ['"info"', '"error"'], isOpen: false }];
  const rule = changeKind(alert, { kind: "all-or-none", props: [1, 2] }, "required", offers);
  expect(rule).toEqual({ kind: "required", props: [1], when: [{ prop: 2, values: ['"info"'] }] });
  expect(removeProp({ ...alert, rules: [rule] }, 0).rules).toEqual([
    { kind: "required", props: [0], when: [{ prop: 1, values: ['"info"'] }] },
  ]);
  expect(removeProp({ ...alert, rules: [rule] }, 2).rules).toEqual([]);
});
