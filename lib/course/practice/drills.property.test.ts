import { expect, test } from "vitest";
import { isMismatch } from "../../compiler/diagnostics";
import { nodeCompiler } from "../../compiler/node-compiler";
import { compileAnswer } from "../grading/compile-answer";
import { mutantsOf } from "../mutants/mutate";
import { kindsOf, makeDrill, seedFrom, writeAddress } from "./address";
import { drillRules } from "./drill-rules";
import { judgeQuiz } from "./judge-quiz";
import { SKILL_TITLES } from "./skills";
import { usesOf } from "./v1/model";
import * as presenceDesigns from "./v1/presence-designs";
import { createRandom } from "./v1/random";
import * as valueDesigns from "./v1/value-designs";
import { inWords, writeAttribute } from "./v1/write";

const SLOTS = Object.keys(SKILL_TITLES).flatMap((skill) =>
  kindsOf(skill).map((kind) => ({ skill, kind })),
);
const RUNS = Number(process.env.PRACTICE_RUNS ?? SLOTS.length);
const random = createRandom(process.env.PRACTICE_SEED ?? "1");
const FRACTIONS = Array.from({ length: 1000 }, (_, index) => index / 1000);
const addresses = Array.from({ length: RUNS }, (_, run) => ({
  ...SLOTS[run % SLOTS.length],
  seed: seedFrom(random.pick(FRACTIONS) + random.pick(FRACTIONS) / 1000),
}));

/** Reading a prop that is not there, an unused `@ts-expect-error`, and a key that a type lacks. */
const OTHER_REJECTIONS = [2339, 2551, 2578, 2820];

function proveQuiz(drill) {
  const key = judgeQuiz(nodeCompiler(), drill);
  const verdicts = drill.lines.map(({ code }, index) => [code, !key[index]]);
  expect(verdicts, drill.setup).toEqual(
    drill.lines.map((line) => [line.code, line.isMeantToCompile]),
  );
  const strays = key.filter(
    (problem) => problem && !isMismatch(problem) && !OTHER_REJECTIONS.includes(problem.code),
  );
  expect(strays).toEqual([]);
  expect(new Set(drill.lines.map(({ code }) => code)).size).toBe(drill.kind === "leak" ? 4 : 3);
  if (drill.kind !== "leak") return;

  expect(drill.lines.filter(({ breaksRule }, index) => breaksRule && !key[index])).toHaveLength(1);
}

/** The objects that a type takes, of all that can be made from its props with right and wrong values. */
function acceptedBy({ component, props }, source) {
  const objects = props.reduce(
    (made, { name, type }) => {
      const types = [...type.replace("boolean", "true | false").split(" | "), "symbol"];
      return made.flatMap((fields) => [
        fields,
        ...types.map((each) => `${fields} ${name}: ${each};`),
      ]);
    },
    [""],
  );
  const verdicts = objects.map((fields) => `{${fields}} extends ${component}Props ? 1 : 0`);
  const { checker, file } = nodeCompiler().compile({
    "/all.ts": `${source}\ntype All = [${verdicts}];`,
  });
  const all = checker.getTypeAtLocation(file("/all.ts").statements.at(-1));
  return checker
    .getTypeArguments(all)
    .map(({ value }) => value)
    .join("");
}

function proveCode(drill) {
  const failed = (source) =>
    compileAnswer(nodeCompiler(), drillRules(drill, "drill"), source).checks.filter(
      ({ passed }) => !passed,
    );
  expect(failed(drill.solution)).toEqual([]);
  const ofStarter = failed(drill.start);
  expect(ofStarter).not.toEqual([]);
  expect(ofStarter.filter(({ expectation }) => !expectation)).toEqual([]);

  const mutant = random.pick(mutantsOf(drill.solution));
  if (failed(mutant.source).length > 0) return;
  expect(acceptedBy(drill, mutant.source), `${mutant.name} in\n${drill.solution}`).toBe(
    acceptedBy(drill, drill.solution),
  );
}

test.each(addresses.map((address) => [writeAddress(address), address]))(
  "%s holds to its proof",
  (_, address) => {
    const drill = makeDrill(address);
    expect(drill.kind).toBe(address.kind);
    if ("lines" in drill) proveQuiz(drill);
    else proveCode(drill);
  },
);

/** What a rule on these props could say, each with the calls that those words allow. */
function meaningsOf({ props, union }) {
  const [first, second] = props;
  const passed = (call, { name }) =>
    call.find((prop) => prop.name === name && prop.value !== "false");
  const count = (call, among = props) => among.filter((prop) => passed(call, prop)).length;
  const [any, all] = [inWords(props, "or"), inWords(props, "and")];
  const variants = union.map(([selector, own]) => [
    { ...selector, value: selector.type },
    own ?? selector,
  ]);
  const selectors = variants.map(([selector]) => selector);
  const owned = variants.map(
    ([selector, own]) =>
      `\`${own.name}\` is required with \`${writeAttribute(selector)}\`, and allowed only there.`,
  );
  const hasOwn = (call) =>
    variants.every(
      ([selector, own]) =>
        (passed(call, selector)?.value === selector.value) === !!passed(call, own),
    );
  const [one, many] = second.type.split(" | ");
  return [
    [[`Pass exactly one of ${any}.`], (call) => count(call) === 1],
    [[`Pass at most one of ${any}. Passing none is fine.`], (call) => count(call) <= 1],
    [[`Pass at least one of ${any}. Passing more is fine.`], (call) => count(call) >= 1],
    [[`Pass ${all} together, or not at all.`], (call) => count(call) !== 1],
    [
      [
        `\`${second.name}\` is allowed only with \`${first.name}\`. \`${first.name}\` may come alone, and both may be left out.`,
      ],
      (call) => !passed(call, second) || !!passed(call, first),
    ],
    [[`\`${first.name}\` is required.`, ...owned], (call) => !!passed(call, first) && hasOwn(call)],
    [
      [`Pass exactly one of the flags ${inWords(selectors, "or")}.`, ...owned],
      (call) => count(call, selectors) === 1 && hasOwn(call),
    ],
    [
      [
        `\`${second.name}\` is required. With \`multiple\`, it is a \`${many}\`.`,
        `If \`multiple\` is \`false\` or left out, it is one \`${one}\`.`,
      ],
      (call) => passed(call, second)?.type === (passed(call, first) ? many : one),
    ],
  ];
}

test.each(Object.entries({ ...presenceDesigns, ...valueDesigns }))(
  "the words of %s allow just its valid calls",
  (_, designer) => {
    for (let run = 0; run < 20; run++) {
      const design = designer(createRandom(`words/${run}`));
      const tests = design.rules.map((rule) => {
        const meaning = meaningsOf(rule).find(([words]) => words.join() === rule.sentences.join());
        expect(meaning, rule.sentences.join(" ")).toBeDefined();
        return meaning[1];
      });
      for (const { title, call, isValid } of usesOf(design))
        expect(
          tests.every((allows) => allows(call)),
          `${design.name}: ${title}`,
        ).toBe(isValid);
    }
  },
);
