import { readdirSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { computeRules } from "../../props/findings";
import { isMessage, satisfies } from "../../props/model";
import { judgeEveryForm, labelOf } from "../../props/probe";
import { listSubjects, runSteps } from "../../props/read";
import { computeTable, listCalls, planTable } from "../../props/table";
import { projectRoot } from "../../support/files/project-root";
import { readCompilerCases } from "../../testing/cases";
import { ruleFixture } from "../../testing/rules";
import { sketch, tableOf } from "../../testing/tables";
import { readCourse } from "../content/course";

const compiler = nodeCompiler();
/** Of a larger table, this many rows are compared, evenly spaced. */
const MAX_ROWS = 16;

/** Where `rules` and `table` contradict each other, and how many rules were compared. */
function compare({ snippet, subject }, maxRows) {
  const request = { snippet, subject };
  const analysis = computeRules(compiler, request);
  if (isMessage(analysis)) {
    const isSame = JSON.stringify(computeTable(compiler, request)) === JSON.stringify(analysis);
    return { rules: 0, faults: isSame ? [] : [`${subject}: only rules says ${analysis.message}`] };
  }
  const faults = analysis.rules.flatMap(({ sentence, props, clauses, inlineOnly }) => {
    const plan = planTable(compiler, { ...request, vary: props.slice(0, 8) });
    if (isMessage(plan)) return [`${subject}: only table says ${plan.message}`];
    const { reading } = plan;
    const all = listCalls(plan.columns);
    const calls = all.filter(
      (_, at) => at % Math.ceil(all.length / Math.min(maxRows, all.length)) === 0,
    );
    const rows = runSteps(judgeEveryForm(compiler, reading, calls));
    if (isMessage(rows)) return [`${subject}: only table says ${rows.message}`];
    return rows.flatMap((row, at) => {
      const passed = calls[at].map(({ name, sample }) => [
        name,
        sample.isLiteral || !sample.of ? sample.label : labelOf(sample.of, reading),
      ]);
      // A flag that is off counts as omitted, where the type treats the two alike.
      const readings = [passed, passed.filter(([, value]) => !/^(false|null)$/.test(value))];
      const broken = clauses.filter((clause) =>
        readings.every((each) => !satisfies(clause, new Map(each))),
      );
      const inline = reading.receiver.kind === "component" ? row.jsx : row.literal;
      const isContradicted =
        (inline && broken.length > 0) ||
        (row.variable && broken.some((clause) => !inlineOnly.includes(clause)));
      return isContradicted ? [`${subject}: "${sentence}", but ${passed.join(" ")} compiles`] : [];
    });
  });
  return { rules: analysis.rules.length, faults };
}

function compareAll(requests, maxRows = MAX_ROWS) {
  const results = requests.map((request) => compare(request, maxRows));
  expect(results.flatMap(({ faults }) => faults)).toEqual([]);
  return results.reduce((sum, { rules }) => sum + rules, 0);
}

/** A component says all that its props type does, so types count only in a file that has none. */
function subjectsOf(snippet) {
  const all = listSubjects(compiler, snippet);
  const components = all.filter(({ kind }) => kind === "component");
  return (components.length > 0 ? components : all).map(({ name }) => ({ snippet, subject: name }));
}

test.each(["useThing", "Legacy", "G", "Foreign", "Menu.Item", "Rendered", "withRef"])(
  "%s has the same rule in both",
  (subject) => {
    const source = ruleFixture("kinds-of-subject");
    expect(computeRules(compiler, { snippet: { source }, subject }).rules).toMatchObject([
      { sentence: "Pass exactly one of `a` or `b`.", holds: "always" },
    ]);
    expect(sketch(tableOf(source, subject).rows)).toEqual([
      ": ---",
      "a: LJV",
      "b: LJV",
      "a b: ---",
    ]);
  },
);

const fixtures = readdirSync(path.join(projectRoot(), "lib/props/rules/fixtures"));
test.each(fixtures)("they agree on the fixture %s", (name) => {
  const subjects = subjectsOf({ source: ruleFixture(path.basename(name, ".tsx")) });
  expect(subjects).not.toEqual([]);
  compareAll(subjects);
});

test("they agree on every recorded case of the compiler", () => {
  const subjects = readCompilerCases().flatMap(({ source }) => subjectsOf({ source }));
  expect(compareAll(subjects)).toBeGreaterThan(10);
});

test("they agree on every example of the course", () => {
  const examples = readCourse().flatMap(({ outline }) => outline.examples);
  const requests = examples.flatMap(({ snippet, static: isStatic }) =>
    isStatic ? [] : subjectsOf(snippet).slice(0, 1),
  );
  expect(compareAll(requests)).toBeGreaterThan(80);
});

test("they agree on random unions, as types, components and overloads", () => {
  const need = fc.constantFrom("", ": string", "?: string", "?: never", ": number", "?: boolean");
  const member = fc.tuple(
    fc.constantFrom("", 'kind: "x";', 'kind: "y";', 'kind?: "z";'),
    need,
    need,
    need,
  );
  const unions = fc.sample(fc.array(member, { minLength: 2, maxLength: 3 }), {
    seed: 5,
    numRuns: 24,
  });
  const requests = unions.map((members, at) => {
    const texts = members.map(
      ([kind, ...needs]) =>
        `{ id: string; ${kind} ${needs.map((each, index) => each && `${"abc"[index]}${each};`).join(" ")} }`,
    );
    const sources = [
      `type View = ${texts.join(" | ")};`,
      `declare function View(props: ${texts.join(" | ")}): null;`,
      texts.map((text) => `declare function View(props: ${text}): null;`).join("\n"),
    ];
    return { snippet: { source: sources[at % 3] }, subject: "View" };
  });
  expect(compareAll(requests, Infinity)).toBeGreaterThan(12);
});
