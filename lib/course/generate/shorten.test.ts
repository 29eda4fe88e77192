import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { compileAnswer } from "../grading/compile-answer";
import { rulesOf } from "./exercise";
import { generateExercise } from "./generate";
import { readOriginal } from "./original";
import { shorten } from "./shorten";
import { writeStarter } from "./write-type";

const lines = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join("\n");
const ACTION = `interface Action<T = string> {\n  id: T;\n${lines(40, (at) => `  field${at}?: string;`)}\n}`;
const RULE = '({ view?: "full"; actions?: Action[] } | { view: "compact"; actions?: never })';
const shortened = (source) => shorten(nodeCompiler(), readOriginal(nodeCompiler(), source, "Card"));

test("a long original gives a short exercise that still grades its rule", () => {
  const source = `${ACTION}
interface Base {\n${lines(12, (at) => `  /** About it. */\n  extra${at}?: number; // ${at}`)}\n  file: string;\n}
export type Card = Base & ${RULE};`;
  const { exercise } = generateExercise(nodeCompiler(), { snippet: { source }, subject: "Card" });
  expect(exercise.start).toBe(`type Action = { standsFor: "Action" };

export type Card = {
  extra0?: number;
  extra1?: number;
  extra2?: number;
  file: string;
  view?: "full" | "compact";
  actions?: Action[];
};
`);
  expect(exercise.solution).not.toMatch(/field0|extra3|\/\/ 3/);
  expect(exercise.task.notes.join(" ")).toMatch(/`Action` is a short stand-in.*has 9 more props/);
  const passes = (answer) =>
    compileAnswer(nodeCompiler(), rulesOf(exercise, "x"), answer).checks.every(
      ({ passed }) => passed,
    );
  expect(passes(exercise.solution)).toBe(true);
  expect(passes(exercise.solution.replace("; actions?: never", ""))).toBe(false);
  expect(passes(exercise.solution.replace("Action[]", "object[]"))).toBe(false);
}, 60_000);

test("an original that fits on a screen is left as it is", () => {
  const source = `type Action = { id: string };\nexport type Card = { ${lines(8, (at) => `p${at}?: 1;`)} } & ${RULE};`;
  expect(shortened(source)).toBeUndefined();
});

test("a stand-in keeps type parameters, and takes another name while the real type is in use", () => {
  const { original } = shortened(`${ACTION}
export type Card<T> = Pick<Action, "field1"> & { onPick(action: Action<T>): void } & ${RULE};`);
  const starter = writeStarter(original);
  expect(starter).toContain('type ActionStandIn<T> = { standsFor: "ActionStandIn"; of: [T] };');
  expect(starter).toContain("onPick: (action: ActionStandIn<T>) => void;");
  expect(starter).not.toContain("field2");
});

test("the values that a rule names keep their type, however long it is", () => {
  const { original } = shortened(`${ACTION}
type Tone =\n${lines(10, (at) => `  | "tone${at}"`)};
export type Card = { tone: Tone; actions?: never } | { tone: "menu"; actions: Action[] };`);
  expect(original.solution).toContain('"tone9"');
  expect(original.solution).not.toContain("field0");
});
