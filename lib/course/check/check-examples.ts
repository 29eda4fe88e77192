import { checkSnippet } from "../../props/explain";
import { summarise } from "../../props/messages";
import { computeTable } from "../../props/table";
import type { Compiler } from "../../compiler/compiler";
import { readOptionComments } from "../../compiler/option-comments";
import { fullText } from "../../compiler/snippet";
import type { Example } from "../content/example";
import type { Fault } from "../content/fault";
import type { Outline } from "../content/outline";
import { traceNarrowing } from "../pictures/narrowing";
import { misfitOf } from "../pictures/states";
import { unfold } from "../pictures/steps/unfold";

type PlacedExample = Outline["examples"][number];
type Issue = [visibleLine: number, message: string];

/** For an issue with the words after the opening fence. */
const FENCE = 0;

function tableFault(compiler: Compiler, example: Example): string | undefined {
  const { snippet, table: subject, vary, allows, sensible } = example;
  if (subject === undefined)
    return (allows ?? vary ?? sensible) && "allows, vary and sensible need a table.";
  const result = computeTable(compiler, { snippet, subject, vary });
  if (result.status !== "table") return `There is no table. ${result.message}`;
  const unknown = vary?.find((name) => !result.candidates.includes(name));
  if (unknown) return `${subject} has no prop named ${unknown} to vary.`;
  const { compiling, total } = summarise(result.rows);
  const actual = `${compiling}/${total}`;
  if (allows && allows !== actual) return `The table allows ${actual}, not ${allows}.`;
  return sensible && misfitOf(result, sensible);
}

/** What is wrong with the table and the pictures that the words after a fence ask for. */
export function checkViews(compiler: Compiler, example: Example): string[] {
  const { snippet, steps, narrowing } = example;
  const unfolded = steps === undefined ? undefined : unfold(compiler, snippet, steps);
  const traced = narrowing === undefined ? undefined : traceNarrowing(compiler, snippet, narrowing);
  return [
    tableFault(compiler, example),
    unfolded?.message,
    unfolded?.picture && unfolded.picture.length < 3 && `${steps} has no helper to unfold.`,
    traced?.message,
    traced?.picture?.branches.length === 1 && `${narrowing} meets no branch.`,
  ].filter((fault) => typeof fault === "string");
}

function checkExample(compiler: Compiler, example: PlacedExample): Issue[] {
  const { problems, queries } = checkSnippet(compiler, example.snippet);
  const unmet = [...example.declaredErrors];
  const issues: Issue[] = [];
  for (const { line, code, message } of problems) {
    const index = unmet.findIndex((declared) => declared.line === line && declared.code === code);
    if (index >= 0) unmet.splice(index, 1);
    else issues.push([line, `Error ${code} is not declared: ${message.split("\n")[0]}`]);
  }
  for (const { line, code } of unmet) {
    issues.push([line, `Error ${code} is declared, but the compiler does not report it.`]);
  }
  for (const { line, type } of queries) {
    if (!type) issues.push([line, "This ^? points at nothing that has a type."]);
  }
  for (const { name } of readOptionComments(fullText(example.snippet)).unsupported) {
    issues.push([1, `The option ${name} cannot be set in an example.`]);
  }
  return [...issues, ...checkViews(compiler, example).map((fault): Issue => [FENCE, fault])];
}

export function checkExamples(
  compiler: Compiler,
  file: string,
  outline: Pick<Outline, "examples">,
): Fault[] {
  return outline.examples.flatMap((example) => {
    const issues: Issue[] = example.static
      ? example.declaredErrors.map(({ line }) => [line, "A static example cannot declare errors."])
      : checkExample(compiler, example);
    return issues.map(([line, message]) => ({
      file,
      line: example.line + (line === FENCE ? 0 : example.hiddenLines + line),
      message,
    }));
  });
}
