import { expect, test } from "vitest";
import { specOf } from "../../testing/builder";
import type { FormRule } from "../form";
import { checkPropNames, checkRules } from "./check-rules";

const oneOf = (...choices: number[][]): FormRule => ({ kind: "exactly-one", choices });
const PROPS = [..."abcdefghijk", { name: "id", isRequired: true }];

test.each<[FormRule[], string, string]>([
  [
    [oneOf([0], [1]), oneOf([2], [3]), { kind: "all-or-none", props: [0, 1] }],
    "rule-2",
    "This contradicts rule 1: no combination of props is left.",
  ],
  [
    [oneOf([0], [1]), { kind: "requires", props: [0], needs: [1] }],
    "rule-1",
    "This contradicts rule 1: `a` can never be passed.",
  ],
  [
    [oneOf([0], [1]), oneOf([1], [2]), oneOf([0], [2])],
    "rule-2",
    "This contradicts rules 1 and 2: no combination",
  ],
  [[oneOf([0], [0, 1])], "rule-0", "This rule contradicts itself: `b` can never be passed."],
  [[oneOf([0], [11])], "rule-0", "`id` is always required"],
  [[oneOf([0])], "rule-0", "at least two choices"],
  [[oneOf([0, 1], [1, 0])], "rule-0", "Two choices are the same"],
  [[{ kind: "requires", props: [0], needs: [0] }], "rule-0", "`a` is here twice"],
  [[{ kind: "requires", props: [0], needs: [] }], "rule-0", "on each side"],
  [
    [oneOf([0, 1, 2, 3, 4], [5, 6, 7, 8]), oneOf([9], [10])],
    "rule-1",
    "The rules cover 11 props, and the limit is 10",
  ],
])("%j", (rules, field, words) => {
  expect(checkRules(specOf(PROPS, rules))).toEqual([
    { field, message: expect.stringContaining(words) },
  ]);
});

test("a repeated name is reported, and a blank one only if a rule uses it", () => {
  const issues = checkPropNames(specOf(["a", " a ", "", ""], [oneOf([0], [3])]));
  expect(issues.map(({ field }) => field)).toEqual(["prop-1-name", "prop-3-name"]);
});
