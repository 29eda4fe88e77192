import { checkSnippet } from "../../props/explain";
import type { Compiler } from "../../compiler/compiler";
import { questionsIn, readPredictions } from "./predictions";
import type { Check, PredictRules } from "./types";

/** The key is whatever the compiler says of the starter. No author writes it down. */
export function gradePredictions(compiler: Compiler, rules: PredictRules, source: string): Check[] {
  const predictions = readPredictions(rules.start, source);
  if (!predictions) {
    const reason =
      "Leave the code as it is, and replace each `// ?` with `// compiles` or `// error`.";
    return [{ title: "The code is unchanged", passed: false, reason }];
  }
  const { problems } = checkSnippet(compiler, { source: rules.start, options: rules.options });
  return questionsIn(rules.start).map(({ line, code }, index): Check => {
    const title = `Line ${line}: \`${code}\``;
    const problem = problems.find((candidate) => candidate.line === line);
    const prediction = predictions[index];
    if (!prediction) return { title, passed: false, reason: "No prediction yet." };
    if (prediction === (problem ? "reject" : "compile")) return { title, passed: true };
    if (!problem) return { title, passed: false, reason: "The compiler accepts this line." };
    const reason = ["The compiler rejects this line.", problem.explanation].join(" ").trim();
    return { title, passed: false, reason, message: problem.message };
  });
}
