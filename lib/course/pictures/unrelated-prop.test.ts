import ts from "typescript";
import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { findNodes, parse } from "../../compiler/syntax";
import { computeTable } from "../../props/table/compute-table";
import { readCourse } from "../content/course";
import { traceNarrowing } from "./narrowing";
import { drawStates, propsInRule } from "./states";
import { unfold } from "./steps/unfold";

const EXTRA = "testId?: string";
const examples = readCourse().flatMap(({ slug, outline }) =>
  outline.examples.map((example, index) => [`${slug}, example ${index + 1}`, example]),
);
const having = (key) => examples.filter(([, example]) => example[key]);

/** The snippet, with the prop in every object type that is written in it. */
function inEveryMember(snippet) {
  const add = (text) =>
    findNodes(parse(text), (node) => ts.isTypeLiteralNode(node) || ts.isInterfaceDeclaration(node))
      .map(({ members }) => members.pos)
      .sort((a, b) => b - a)
      .reduce((edited, at) => `${edited.slice(0, at)} ${EXTRA};${edited.slice(at)}`, text);
  return { ...snippet, source: add(snippet.source), setup: snippet.setup && add(snippet.setup) };
}

function draw({ snippet, table: subject, vary, sensible }, edit) {
  const authored = computeTable(nodeCompiler(), { snippet, subject, vary });
  const source = `${snippet.source}\ntype Edited = ${edit(subject)};`;
  const edited = computeTable(nodeCompiler(), {
    snippet: { ...snippet, source },
    subject: "Edited",
    vary,
  });
  return drawStates(edited, sensible, propsInRule(sensible, authored));
}

test.each(having("sensible"))("%s: an unrelated prop changes no state's place", (_, example) => {
  const places = (edit) =>
    new Set(
      draw(example, edit).picture.map(({ present, values, isAllowed, isSensible }) => {
        const own = present.filter((prop) => prop !== "testId");
        return JSON.stringify([
          own.map((prop) => [prop, values?.[prop]]).sort(),
          isAllowed,
          isSensible,
        ]);
      }),
    );
  const before = places((type) => type);
  for (const extra of [EXTRA, "testId: string", "testId?: boolean"]) {
    expect(
      places((type) => `${type} & { ${extra} }`),
      extra,
    ).toEqual(before);
  }
});

test("a prop of the rule that becomes required still counts, and one that goes is named", () => {
  const example = {
    snippet: { source: "type P = { a?: string; b?: string };" },
    table: "P",
    sensible: "exactly-one",
  };
  const { picture } = draw(example, () => "{ a: string; b?: string }");
  expect(picture.filter(({ isAllowed, isSensible }) => isAllowed && isSensible)).toHaveLength(1);
  expect(
    picture.find(({ present, isAllowed }) => isAllowed && present.includes("b")).isSensible,
  ).toBe(false);
  expect(draw(example, () => "{ a?: string; c?: string }").message).toContain("about `b`");
});

test("a count follows props that replace all of its own, but does not guess among more", () => {
  const source = "type P = { line?: 1; pie?: 1; gauge?: 1 };";
  const example = { snippet: { source }, table: "P", sensible: "exactly-one" };
  const { picture } = draw(example, () => "{ a: string; b?: string } | { a?: never; b?: never }");
  expect(picture.map((s) => [s.present.join("+"), s.isAllowed, s.isSensible]).sort()).toEqual([
    ["", true, false],
    ["a+b", true, false],
    ["a", true, true],
    ["b", false, true],
  ]);
  expect(draw(example, () => "{ a?: 1; b?: 1; c?: 1; d?: 1 }").message).toContain("about `line`");
});

test.each(having("narrowing"))("%s: an unrelated prop changes no branch", (_, example) => {
  const trace = (snippet) => traceNarrowing(nodeCompiler(), snippet, example.narrowing).picture;
  const before = trace(example.snippet);
  expect(before.branches.length).toBeGreaterThan(1);
  expect(trace(inEveryMember(example.snippet))).toEqual(before);
});

test.each(having("steps"))("%s: the steps still end in the type itself", (_, example) => {
  const snippet = inEveryMember(example.snippet);
  const { picture } = unfold(nodeCompiler(), snippet, example.steps);
  const source = `${snippet.source}
type Drawn$ = ${picture.at(-1).parts.join("")};
type Same$ = [${example.steps}, Drawn$] extends [Drawn$, ${example.steps}] ? "same" : "other";`;
  const { checker, file } = nodeCompiler().compile({
    "/a.tsx": `${snippet.setup ?? ""}\n${source}`,
  });
  expect(checker.getTypeAtLocation(file("/a.tsx").statements.at(-1)).value).toBe("same");
});
