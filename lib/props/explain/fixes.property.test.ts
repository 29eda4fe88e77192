import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { fixedLine } from "./fixtures/apply-fix";
import { explainLines } from "./fixtures/explain-lines";
import { CHECK_HABITS } from "./fixtures/generated-checks";
import { applyFix, callText, FORMS, scenario } from "./fixtures/generated-calls";
import {
  HABIT_CAUSES,
  HABIT_HELPERS,
  HABITS,
  inHabit,
  fixedHabit,
} from "./fixtures/generated-habits";

const SEED = Number(process.env.EXPLAIN_SEED ?? 3);
const RUNS = Number(process.env.EXPLAIN_RUNS ?? 30);

describe.each([false, true])(
  "with exactOptionalPropertyTypes: %s",
  (exactOptionalPropertyTypes) => {
    const scenarios = fc.sample(scenario, {
      seed: SEED + Number(exactOptionalPropertyTypes),
      numRuns: RUNS,
    });

    /** Compiles all the cases at once, and keeps those that fail. */
    function rejectedOf(cases, options = { exactOptionalPropertyTypes }) {
      const shared = [...new Set(cases.map(({ declarations }) => declarations))];
      const numbered = (text, declarations) =>
        text.replace(/\b[PC]\b/g, `$&${shared.indexOf(declarations)}`);
      const setup = [
        HABIT_HELPERS,
        ...shared.map((declarations) => numbered(declarations, declarations)),
      ].join("\n");
      const lines = cases.map(({ declarations, text }) => numbered(text, declarations));
      return explainLines(setup, lines, options).flatMap((errors, index) => {
        const explanation = errors.find((error) => error.explanation)?.explanation;
        return errors.length > 0
          ? [{ ...cases[index], message: errors[0].message, explanation, errors }]
          : [];
      });
    }
    const withCall = (base, call) => ({ ...base, call, text: callText(call) });
    const show = ({ declarations, text, advice, message }) =>
      [declarations, advice, text, message].join("\n");
    const calls = scenarios.flatMap(({ declarations, calls }) =>
      calls.map((call) => withCall({ declarations }, call)),
    );

    let rejected, explained;
    beforeAll(() => {
      rejected = rejectedOf(calls);
      explained = rejected.filter(({ explanation }) => explanation);
    });

    // The rest also mix the members of an unpadded union.
    test("at least 85% of the rejected calls are explained, and some in every form", () => {
      expect(explained.length / rejected.length).toBeGreaterThanOrEqual(0.85);
      for (const form of FORMS) {
        expect(explained.filter(({ call }) => call.form === form).length, form).toBeGreaterThan(2);
      }
    });

    test("every fix makes its call compile", () => {
      const fixed = explained.flatMap(({ declarations, call, text, explanation }) =>
        explanation.fixes.map((fix) =>
          withCall(
            { declarations, advice: `${text} ${explanation.sentence}` },
            applyFix(call, fix),
          ),
        ),
      );
      expect(fixed.length).toBeGreaterThan(explained.length);
      expect(rejectedOf(fixed).map(show)).toEqual([]);
    });

    test("the sentence names every prop that a fix touches", () => {
      const isWhole = ({ sentence, fixes }) =>
        fixes
          .flatMap(({ add, remove, set }) => [...add, ...remove, ...set.map(({ key }) => key)])
          .every((key) => sentence.includes(`\`${key}`));
      expect(explained.filter(({ explanation }) => !isWhole(explanation)).map(show)).toEqual([]);
    });

    test("a call with a wrong value or an unknown prop is never explained", () => {
      const spoilt = explained.slice(0, RUNS).map(({ declarations, call }, index) => {
        const typed = Object.keys(call.props).find((name) => declarations.includes(`"${name}": `));
        const key = (index % 2 === 0 && typed) || "colour";
        return withCall(
          { declarations },
          { ...call, form: "declaration", props: { ...call.props, [key]: "null" } },
        );
      });
      const results = rejectedOf(spoilt);
      expect(results.length).toBeGreaterThan(RUNS * 0.8);
      expect(results.filter(({ explanation }) => explanation).map(show)).toEqual([]);
    });

    test("every fix of a cause outside the call makes it compile", () => {
      const valid = calls.filter(
        ({ text, declarations }) =>
          !rejected.some((each) => each.text === text && each.declarations === declarations),
      );
      const fixedCalls = explained.map(({ declarations, call, explanation }) => ({
        declarations,
        call: applyFix(call, explanation.fixes[0]),
      }));
      const habits = [...valid, ...fixedCalls].flatMap(({ declarations, call }, index) =>
        [0, 6, 12].map((step) =>
          inHabit(HABITS[(index + step) % HABITS.length], declarations, call),
        ),
      );
      // With a second error on the line, one fix is not meant to be enough.
      const named = rejectedOf(habits).filter(
        ({ explanation, errors }) => explanation && errors.length === 1,
      );
      const fixed = named.flatMap((each) =>
        each.explanation.fixes.map((fix) => ({
          declarations: each.declarations,
          advice: `${each.text} ${each.explanation.sentence}`,
          text: fixedHabit(each, each.errors[0], fix),
        })),
      );
      expect([...new Set(named.map(({ explanation }) => explanation.cause))]).toEqual(
        expect.arrayContaining(HABIT_CAUSES),
      );
      expect(rejectedOf(fixed).map(show)).toEqual([]);
    });

    test.each([true, false])(
      "the advice on a failed check or a wrapper makes the error go (strict: %s)",
      (strict) => {
        const options = strict ? { exactOptionalPropertyTypes } : { strict };
        // With exact optional properties, `in` does narrow.
        const habits = CHECK_HABITS.filter(
          ({ cause }) =>
            (cause !== "no-strict-null-checks") === strict &&
            !(cause === "in-check" && exactOptionalPropertyTypes),
        );
        const written = explained
          .slice(0, RUNS)
          .flatMap(({ declarations, call, explanation }, index) => {
            const { props } = applyFix(call, explanation.fixes[0]);
            const attributes = Object.entries(props)
              .map(([key, value]) => `${key}={${value}}`)
              .join(" ");
            return habits
              .filter((_, at) => (at + index) % 4 === 0)
              .map(({ cause, write }) => ({
                cause,
                declarations,
                text: write(attributes, false),
                followed: write(attributes, true),
              }));
          });
        const named = rejectedOf(written, options).filter(
          ({ cause, explanation, errors }) => errors.length === 1 && explanation?.cause === cause,
        );
        expect(new Set(named.map(({ cause }) => cause))).toEqual(
          new Set(habits.map(({ cause }) => cause)),
        );
        const fixed = named.flatMap(({ declarations, text, followed, explanation, errors }) =>
          [
            ...explanation.fixes.map((fix) =>
              fixedLine(errors[0], fix).replace(/\b([PC])\d+\b/g, "$1"),
            ),
            ...(followed === text ? [] : [followed]),
          ].map((next) => ({
            declarations,
            advice: `${text} ${explanation.sentence}`,
            text: next,
          })),
        );
        expect(fixed.length).toBeGreaterThanOrEqual(named.length);
        expect(rejectedOf(fixed, options).map(show)).toEqual([]);
      },
    );

    test("every suggested check makes its read compile", () => {
      const reads = scenarios.flatMap(({ declarations, keys }, index) => {
        const names = keys.filter((key) => !key.includes("-"));
        const key = names[index % names.length];
        const shared = names.filter((name) => name !== key && ["mode", "many"].includes(name));
        return key
          ? [
              ["props", `props.${key}`],
              [`{ ${[...shared, key].join(", ")} }`, key],
            ].map(([parameter, read]) => ({
              declarations,
              key,
              parameter,
              read,
              text: `(${parameter}: P) => ${read}.valueOf();`,
            }))
          : [];
      });
      const fixed = rejectedOf(reads).flatMap(
        ({ declarations, key, parameter, read, explanation }) =>
          (explanation?.fixes ?? []).map(({ condition }) => ({
            declarations,
            advice: explanation.sentence,
            text: explanation.reason.isDestructured
              ? `(props: P) => { if (${condition}) { const { ${key} } = props; } };`
              : `(${parameter}: P) => { if (${condition}) ${read}.valueOf(); };`,
          })),
      );
      expect(fixed.length).toBeGreaterThan(RUNS / 2);
      expect(rejectedOf(fixed).map(show)).toEqual([]);
    });
  },
);
