// FIRST_SEED=500 SEEDS=500 runs seeds 500 to 999.
// The truth is a table of combinations, which the generator never sees.
import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { compileAnswer } from "../grading/compile-answer";
import { rulesOf } from "./exercise";
import { generateExercise } from "./generate";

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 0);
const SEEDS = Number(process.env.SEEDS ?? 5);
const TYPES = ["string", "number", "() => void", '"s" | "m"', "string[]", "true"];

function random(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 8) % below;
  };
}

/** Random combinations of two or three props. One combination is in and one out, with every prop passed in some. */
function draw(seed) {
  const next = random(seed);
  const props = ["src", "aria-label", "onPick"]
    .slice(0, 2 + next(2))
    .map((name) => [name, TYPES[next(TYPES.length)]]);
  const all = Array.from({ length: 2 ** props.length }, (_, mask) => mask);
  const varies = (combinations, bit) =>
    new Set(combinations.map((mask) => mask & (1 << bit))).size === 2;
  for (;;) {
    const combinations = all.filter(() => next(2));
    const isRule =
      combinations.length < all.length && props.every((_, bit) => varies(combinations, bit));
    if (!isRule) continue;
    const [flipped, isComponent] = [all[next(all.length)], next(2) === 1];
    const mistake = {
      mask: combinations[next(combinations.length)],
      bit: next(props.length),
      isDrop: next(2) === 1,
    };
    return { props, combinations, flipped, isComponent, mistake };
  }
}

/** A mistake drops one prop of one member, or flips its `?`. */
function write({ props, isComponent }, combinations, pad, mistake) {
  const line = (mask, [name, type], bit) => {
    const isPassed = !!(mask & (1 << bit));
    const isMistake = mistake?.mask === mask && mistake.bit === bit;
    if (isMistake && mistake.isDrop) return "";
    return `"${name}"${isPassed === isMistake ? "?" : ""}: ${isPassed ? type : pad}; `;
  };
  const member = (mask) =>
    `{ id: string; ${props.map((prop, bit) => line(mask, prop, bit)).join("")}}`;
  const members = combinations.map(member);
  if (!isComponent) return `export type Subject = ${members.join(" | ")};`;
  const shapes = pad === "never" ? [members.join(" | ")] : members;
  return shapes
    .map((shape) => `export declare function Subject(props: ${shape}): null;`)
    .join("\n");
}

test.each(Array.from({ length: SEEDS }, (_, at) => FIRST_SEED + at))(
  "seed %i",
  (seed) => {
    const drawn = draw(seed);
    const { combinations, flipped, mistake } = drawn;
    const source = write(drawn, combinations, "never");
    const { exercise, message } = generateExercise(nodeCompiler(), {
      snippet: { source },
      subject: "Subject",
    });
    expect(message, source).toBeUndefined();
    const passes = (answer) =>
      compileAnswer(nodeCompiler(), rulesOf(exercise, "x"), answer).checks.every(
        ({ passed }) => passed,
      );
    const wrong = combinations.includes(flipped)
      ? combinations.filter((mask) => mask !== flipped)
      : [...combinations, flipped];
    expect(passes(write(drawn, combinations.toReversed(), "undefined")), source).toBe(true);
    expect(passes(write(drawn, wrong, "never")), source).toBe(false);
    // The only mistake that is a right answer makes a prop optional where the combination without it is valid.
    const bit = 1 << mistake.bit;
    const isRight =
      !mistake.isDrop && !!(mistake.mask & bit) && combinations.includes(mistake.mask ^ bit);
    const mutant = write(drawn, combinations, "never", mistake);
    expect(passes(mutant), mutant).toBe(isRight);
  },
  60_000,
);
