import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { errorsIn, isMismatch } from "../../compiler/diagnostics";
import { isTooLarge } from "../../compiler/snippet";
import { findNodes, nodeAt } from "../../compiler/syntax";
import { checkSnippet, toProblem } from "../../props/explain";
import { findAnyInGradedType } from "./any";
import { findAssertions, findLibraryImports, findSilencers } from "./cheats";
import { findExport, nameOf, statementOf } from "./declarations";
import { fail, failAtFirst } from "./failures";
import { checkGivens, givenNames } from "./givens";
import { findGradedPart, type GradedPart } from "./graded-part";
import { failAll, judgeCases } from "./judge-cases";
import { openAnswer, type OpenAnswer } from "./open-answer";
import { behaviourTitles, parseCases, type Case } from "./parse-cases";
import { questionsIn, readPredictions } from "./predictions";
import type { Check, FixRules, Outcome, PredictRules, Rules, WriteRules } from "./types";
import type { CompiledAnswer } from "./verdict";
import { writeScript } from "./write-script";

const NO_CHEATS = "No type assertions, `any` or suppressed errors";

/** An answer, and what has been found in it. */
interface Reading {
  answer: OpenAnswer;
  cases: Case[];
  graded?: ts.Symbol;
  part: GradedPart;
}

const missingExport = (name: string): Outcome => fail({ kind: "missing-export", name });

function checkOwnErrors({ answer: { program, checker, sourceFile }, part }: Reading): Outcome {
  const [error] = errorsIn(program, sourceFile);
  if (!error) return { passed: true };
  const problem = toProblem(error, checker);
  const { start: offset, message, learn } = problem;
  const statement = statementOf(nodeAt(sourceFile, offset));
  const isTrial = part.size > 0 && !!statement && !part.has(statement) && isMismatch(error);
  const outcome = failAtFirst(sourceFile, [{ kind: "own-error", problem, isTrial, offset }]);
  return outcome.passed ? outcome : { ...outcome, message, learn };
}

/** A second signature that no valid call ever picks is decoration, so count those in use. */
function checkOverloads({ checker }: OpenAnswer, graded: ts.Symbol, cases: Case[]): Outcome {
  const signatures = checker.getTypeOfSymbol(graded).getCallSignatures();
  if (signatures.length < 2) return fail({ kind: "no-overloads", name: graded.name });
  const picked = cases
    .filter(({ expectation }) => expectation === "compile")
    .flatMap(({ probes }) => probes)
    .flatMap((probe) => findNodes(probe, ts.isCallLikeExpression))
    .map((call) => checker.getResolvedSignature(call));
  // Two instances of one generic signature share a declaration, so prefer an exact match.
  const used = picked.map(
    (call) =>
      signatures.find((signature) => signature === call) ??
      signatures.find(({ declaration }) => declaration === call?.declaration),
  );
  return new Set(used.filter(Boolean)).size >= 2
    ? { passed: true }
    : fail({ kind: "unused-overloads" });
}

function writeChecks(rules: WriteRules, { answer, cases, graded, part }: Reading): Check[] {
  const file = answer.sourceFile;
  const cheats = [
    ...findSilencers(file, part),
    ...(graded && !rules.allowsAny ? findAnyInGradedType(answer, graded) : []),
  ];
  const checks: Check[] = [{ title: NO_CHEATS, ...failAtFirst(file, cheats) }];
  if (!rules.allowsLibraries) {
    checks.push({ title: "No library import", ...failAtFirst(file, findLibraryImports(file)) });
  }
  if (rules.mustOverload) {
    const outcome = graded
      ? checkOverloads(answer, graded, cases)
      : missingExport(rules.exportName);
    checks.push({ title: "Uses overloads", ...outcome });
  }
  return checks;
}

function fixChecks(rules: FixRules, { answer, graded, part }: Reading): Check[] {
  const file = answer.sourceFile;
  const givens = givenNames(rules);
  const own = file.statements.filter((s) => part.has(s) && !givens.includes(nameOf(s) ?? ""));
  const cheats = [
    ...findSilencers(file, part),
    ...findAssertions(answer.checker, own),
    ...(graded ? findAnyInGradedType(answer, graded) : []),
  ];
  return [
    { title: NO_CHEATS, ...failAtFirst(file, cheats) },
    { title: "The given code is unchanged", ...checkGivens(rules, file) },
  ];
}

function caseChecks({ answer, cases, graded }: Reading): Check[] {
  if (answer.program.getSyntacticDiagnostics(answer.sourceFile).length > 0) {
    return failAll(cases, fail({ kind: "not-checked", until: "parses" }));
  }
  if (!graded) return failAll(cases, fail({ kind: "not-checked", until: "exported" }));
  return judgeCases(answer, cases);
}

function compileCode(
  compiler: Compiler,
  rules: WriteRules | FixRules,
  source: string,
): CompiledAnswer {
  const { exportName } = rules;
  const isRun = rules.kind === "fix";
  const answer = openAnswer(compiler, rules, source);
  const part = findGradedPart(answer, {
    exportName,
    isRun,
    givens: isRun ? givenNames(rules) : [],
  });
  const graded = findExport(answer, exportName);
  const reading = { answer, cases: parseCases(answer.casesFile), graded, part };

  const checks: Check[] = [
    {
      title: `\`${exportName}\` is exported`,
      ...(graded ? { passed: true } : missingExport(exportName)),
    },
    { title: "Your file has no errors", ...checkOwnErrors(reading) },
    ...(isRun ? fixChecks(rules, reading) : writeChecks(rules, reading)),
    ...caseChecks(reading),
  ];
  if (!isRun) return { checks };

  const waiting = behaviourTitles(rules.behaviour).map((title): Check => ({
    title,
    expectation: "run",
    ...fail({ kind: "not-checked", until: "compiles" }),
  }));
  const canRun = waiting.length > 0 && checks.every(({ passed }) => passed);
  return {
    checks: [...checks, ...waiting],
    script: canRun ? writeScript(rules, answer.sourceFile, part) : undefined,
  };
}

/** The right answers are whatever the compiler says of the starter. No author writes them down. */
function gradePredictions(compiler: Compiler, rules: PredictRules, source: string): Check[] {
  const predictions = readPredictions(rules.start, source);
  if (!predictions) return [{ title: "The code is unchanged", ...fail({ kind: "code-changed" }) }];
  const { problems } = checkSnippet(compiler, { source: rules.start, options: rules.options });
  return questionsIn(rules.start).map(({ line, code }, index): Check => {
    const title = `Line ${line}: \`${code}\``;
    const problem = problems.find((candidate) => candidate.line === line);
    const prediction = predictions[index];
    if (!prediction) return { title, ...fail({ kind: "no-prediction" }) };
    if (prediction === (problem ? "reject" : "compile")) return { title, passed: true };
    return { title, ...fail({ kind: "wrong-prediction", problem }, { message: problem?.message }) };
  });
}

/** Every check that the compiler can judge, in the order shown, and the script for the rest. */
export function compileAnswer(compiler: Compiler, rules: Rules, source: string): CompiledAnswer {
  if (isTooLarge(source)) {
    return {
      checks: [{ title: "The answer is small enough to check", ...fail({ kind: "too-large" }) }],
    };
  }
  return rules.kind === "predict"
    ? { checks: gradePredictions(compiler, rules, source) }
    : compileCode(compiler, rules, source);
}
