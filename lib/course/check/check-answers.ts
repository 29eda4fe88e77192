import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { checkSnippet } from "../../props/explain";
import { computeTable } from "../../props/table";
import type { Compiler } from "../../compiler/compiler";
import { findComments, findNodes, lineAt, parse } from "../../compiler/syntax";
import { grade } from "../grading/grade";
import { behaviourTitles, parseCases } from "../grading/parse-cases";
import { questionsIn } from "../grading/predictions";
import type { PredictRules } from "../grading/types";
import type { Fault } from "../content/fault";
import { readContentFile } from "../content/content-file";
import { BEHAVIOUR_FILE, type Exercise } from "../content/read-exercise";

const LEAST = { wrong: 3, right: 1 };

function answersIn({ directory }: Exercise, folder: keyof typeof LEAST): string[] {
  const answers = path.join(directory, folder);
  const names = existsSync(answers) ? readdirSync(answers) : [];
  return names.filter((name) => name.endsWith(".tsx")).map((name) => path.join(answers, name));
}

function checkCasesFile(file: string, text: string): Fault[] {
  const source = parse(text);
  const cases = parseCases(source);
  const at = (offset: number, message: string): Fault => ({
    file,
    line: lineAt(source, offset),
    message,
  });
  const misspelt = findComments(source).filter(
    ({ start, text }) => /^\/\/\s*must\b/i.test(text) && !cases.some((c) => c.start === start),
  );
  return [
    ...misspelt.map(({ start }) =>
      at(start, 'Write "// must compile: …" or "// must be rejected: …".'),
    ),
    ...cases.flatMap(({ start, title, probes }, index) => {
      if (probes.length === 0) return at(start, "This case has no expression to check.");
      const isRepeat = cases.findIndex((other) => other.title === title) < index;
      return isRepeat ? at(start, "Another case has this title.") : [];
    }),
    ...(new Set(cases.map(({ expectation }) => expectation)).size < 2
      ? [at(0, "There must be a case that compiles and a case that is rejected.")]
      : []),
  ];
}

function checkBehaviourFile(file: string, text: string): Fault[] {
  const titles = behaviourTitles(text);
  const calls = findNodes(parse(text), ts.isCallExpression).filter(
    ({ expression }) => expression.getText() === "check",
  );
  const faults = [
    titles.length === 0 && "There must be a check.",
    calls.length > titles.length &&
      'Write each check at the top level, as check("Title", () => …).',
    new Set(titles).size < titles.length && "Two checks have the same title.",
  ];
  return faults.flatMap((message) => (message ? { file, line: 1, message } : []));
}

function checkQuestions(compiler: Compiler, file: string, rules: PredictRules): Fault[] {
  const lines = questionsIn(rules.start).map(({ line }) => line);
  const { problems } = checkSnippet(compiler, { source: rules.start, options: rules.options });
  return problems
    .filter(({ line }) => !lines.includes(line))
    .map(({ line, code }) => ({
      file,
      line,
      message: `Error ${code} is on a line with no "// ?".`,
    }));
}

function checkWantedTable(compiler: Compiler, { table, solution, rules, file }: Exercise): Fault[] {
  const snippet = { source: solution, options: rules.options };
  const result = table && computeTable(compiler, { snippet, ...table });
  if (!result || result.status === "table") return [];
  return [{ file, line: 1, message: `The solution has no table. ${result.message}` }];
}

/** The starter and every wrong answer must fail; the solution and every right answer must pass. */
export async function checkAnswers(compiler: Compiler, exercise: Exercise): Promise<Fault[]> {
  const { rules } = exercise;
  const own = (name: string): string => path.join(exercise.directory, name);
  const mustFail = async (file: string): Promise<Fault[]> =>
    (await grade(compiler, rules, readContentFile(file))).passed
      ? [{ file, line: 1, message: "This passes, but it must fail." }]
      : [];
  const mustPass = async (file: string): Promise<Fault[]> =>
    (await grade(compiler, rules, readContentFile(file))).checks.flatMap((check) => {
      if (check.passed) return [];
      const detail = [check.reason, check.code, check.message?.split("\n")[0]].filter(Boolean);
      return {
        file,
        line: check.line ?? 1,
        message: `This must pass, but fails "${check.title}". ${detail.join("\n    ")}`,
      };
    });
  const tooFew = (["wrong", "right"] as const)
    .filter((folder) => answersIn(exercise, folder).length < LEAST[folder])
    .map((folder) => ({
      file: exercise.file,
      line: 1,
      message: `${folder}/ must hold at least ${LEAST[folder]} .tsx file(s).`,
    }));

  // A fork's wrong answers may be ones that only `keeps` caught. Its warning says what to do.
  const isTypesOnly = rules.kind === "fix" && rules.behaviour === "";
  const wrong = isTypesOnly ? [] : answersIn(exercise, "wrong");
  const graded = await Promise.all([
    ...[own("start.tsx"), ...wrong].map(mustFail),
    ...[own("solution.tsx"), ...answersIn(exercise, "right")].map(mustPass),
  ]);
  return [
    ...(rules.kind === "predict"
      ? checkQuestions(compiler, own("start.tsx"), rules)
      : checkCasesFile(own("cases.tsx"), rules.cases)),
    ...(rules.kind === "fix" && !isTypesOnly
      ? checkBehaviourFile(own(BEHAVIOUR_FILE), rules.behaviour)
      : []),
    ...tooFew,
    ...checkWantedTable(compiler, exercise),
    ...graded.flat(),
  ];
}
