import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { kindsOf, makeDrill, seedFrom } from "./address";
import { describeFlaw, flawOf } from "./flaws";
import { judgeQuiz } from "./judge-quiz";
import { PLACEMENT } from "./placement";
import { SKILL_TITLES } from "./skills";

const SEEDS = Array.from({ length: 60 }, (_, n) => seedFrom(n / 60));
const drillsOf = (kind) =>
  Object.keys(SKILL_TITLES)
    .filter((skill) => kindsOf(skill).includes(kind))
    .flatMap((skill) => SEEDS.map((seed) => makeDrill({ skill, kind, seed })));
const count = (text, part) => text.split(part).length - 1;
const ABOUT_A_FLAW = /^(plain|loose|tag-leak|required-never|optional-member|omit|partial)$/;

test("the flaw that a fix drill names is the one that its solution removes", () => {
  const drills = drillsOf("mend").filter(({ topic }) => !ABOUT_A_FLAW.test(topic));
  for (const drill of drills) {
    const added = (part) => count(drill.solution, part) - count(drill.start, part);
    const changes = {
      "missing-never": drill.topic !== "mapped" && added("?: never") === 1,
      "stray-optional": added("?:") === -1,
      "one-sided-xor": added("Without<T, U>)") === 1,
      "mapped-without-never": added("Exclude<keyof T, K>") === 1,
      "mapped-with-partial": added("Partial<") === -1,
    };
    expect(
      Object.keys(changes).filter((flaw) => changes[flaw]),
      drill.start,
    ).toEqual([flawOf(drill)]);
  }
  expect(new Set(drills.map(flawOf)).size).toBe(5);
});

test("undoing the flaw that a leak drill names makes the compiler catch the leak", () => {
  const drills = drillsOf("leak").filter(({ topic }) => !ABOUT_A_FLAW.test(topic));
  const variants = new Map(drills.map((drill) => [`${drill.topic} ${flawOf(drill)}`, drill]));
  for (const [variant, drill] of variants) {
    const { setup, lines } = drill;
    const atEach = (pattern, text) =>
      [...setup.matchAll(pattern)].map(
        ({ index, 0: found }) => setup.slice(0, index) + text + setup.slice(index + found.length),
      );
    const forbidden = new Set([...setup.matchAll(/(\w+)\??: /g)].map(([, name]) => name));
    const repairs = {
      "missing-never": () =>
        [...forbidden].flatMap((name) =>
          atEach(new RegExp(`\\| \\{(?![^}]*\\b${name}\\b)`, "g"), `| { ${name}?: never;`),
        ),
      "stray-optional": () => atEach(/\?:(?! never)/g, ":"),
      "one-sided-xor": () => atEach(/Without<U, U>/g, "Without<T, U>"),
      "mapped-without-never": () =>
        atEach(/Pick<T, K>/g, "Pick<T, K> & { [P in Exclude<keyof T, K>]?: never }"),
      "mapped-with-partial": () => atEach(/Partial<Pick<T, K>>/g, "Pick<T, K>"),
    }[flawOf(drill)]();
    const isRepaired = repairs.some((repaired) =>
      judgeQuiz(nodeCompiler(), { setup: repaired, lines }).every(
        (problem, at) => !!problem === lines[at].breaksRule,
      ),
    );
    expect(isRepaired, `${variant}\n${setup}`).toBe(true);
  }
});

test("a correct type is never said to have a flaw", () => {
  expect([...drillsOf("compile"), ...drillsOf("write")].filter(flawOf)).toEqual([]);
  expect(PLACEMENT.filter(flawOf)).toEqual([PLACEMENT[4]]);
  expect(describeFlaw(PLACEMENT[4])).toMatch(/^In this type, .* does not forbid the others/);
});
