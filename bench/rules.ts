import { errorsIn } from "../lib/compiler/diagnostics";
import { nodeCompiler } from "../lib/compiler/node-compiler";
import { openSnippet } from "../lib/compiler/open-snippet";
import { computeRules } from "../lib/props/findings";
import { printTable, ratioRow } from "./report";

const ROUNDS = 9;

let textsMade = 0;

/** Each text is new, so that the compiler cannot reuse its last answer. */
function propsWith(ruleCount: number, freeCount: number): string {
  const free = Array.from(
    { length: freeCount },
    (_, n) => `free${n}?: ${n % 2 ? "string" : "() => void"}`,
  );
  const rules = Array.from(
    { length: ruleCount },
    (_, n) => `({ a${n}: string; b${n}?: never } | { a${n}?: never; b${n}: number })`,
  );
  return `// Text ${++textsMade}\ndeclare function Subject(props: { ${free.join("; ")} } & ${rules.join(" & ")}): null;`;
}

/** The time to find and confirm every rule. */
function timeRules(ruleCount: number, freeCount: number): number {
  const snippet = { source: propsWith(ruleCount, freeCount) };
  const start = performance.now();
  const result = computeRules(nodeCompiler(), { snippet, subject: "Subject" });
  const time = performance.now() - start;
  if (result.status === "rules" && result.rules.length === ruleCount) return time;
  throw new Error(`Expected ${ruleCount} rules, and got: ${JSON.stringify(result)}`);
}

/** The least that could confirm ten rules: the compiler refuses one call for each, and does no more. */
function timeRefusals(): number {
  const rules = [...Array(10).keys()];
  const valid = `const valid = { ${rules.map((n) => `a${n}: ""`).join(", ")} };`;
  const calls = rules.map((n) => `<Subject {...valid} b${n}={1} />;`);
  const source = [propsWith(10, 0), valid, ...calls].join("\n");
  const start = performance.now();
  const { program, sourceFile } = openSnippet(nodeCompiler(), { source });
  const { length } = errorsIn(program, sourceFile);
  if (length === rules.length) return performance.now() - start;
  throw new Error(`Expected ${rules.length} errors, and got ${length}.`);
}

export function benchRules(): void {
  // The first rounds also pay for parsing the libraries.
  for (let round = 0; round < ROUNDS; round += 1) timeRules(1, 0);
  // By turns, so that all meet the same conditions.
  const samples = Array.from({ length: ROUNDS }, () => ({
    one: timeRules(1, 0),
    free: timeRules(1, 100),
    ten: timeRules(10, 0),
    refusals: timeRefusals(),
  }));
  const of = (key: keyof (typeof samples)[number]): number[] => samples.map((each) => each[key]);
  printTable(
    "Finding rules",
    ["Measure", "Time", "Baseline", "Ratio", "By round", "Target"],
    [
      ratioRow("One rule among 100 free props, against one alone", of("free"), of("one"), {
        rounds: ROUNDS,
        target: 2,
      }),
      ratioRow(
        "Ten independent rules, against the compiler refusing one call for each",
        of("ten"),
        of("refusals"),
        { rounds: ROUNDS, target: 2.5 },
      ),
    ],
  );
}
