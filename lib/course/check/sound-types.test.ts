import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { findInSnippet } from "../../props/findings";
import { readCourse } from "../content/course";
import { readPitfalls } from "../pitfalls/read-pitfall";

const faultsIn = (name, snippet) =>
  findInSnippet(nodeCompiler(), snippet)
    .filter(({ isNote }) => !isNote)
    .map(({ kind, props }) => `${name}: ${kind} ${props.join(", ")}`);

// In the other kinds of exercise the types are given, and may be flawed on purpose.
test("the types that the course has learners write have no false finding", () => {
  const written = readCourse()
    .flatMap(({ exercises }) => exercises)
    .filter(({ rules }) => rules.kind === "write");
  expect(written.map(({ id }) => id)).toContain("contact-card-union");
  expect(
    written.flatMap(({ id, solution, rules }) =>
      faultsIn(id, { source: solution, options: rules.options }),
    ),
    // Unpadded overloads do leak, and this task asks only about props written inline.
  ).toEqual(["badge-overloads: leak label, icon"]);
});

test("no pitfall's fix has a finding, notes apart", () => {
  const pitfalls = readPitfalls();
  expect(pitfalls.length).toBeGreaterThan(30);
  expect(pitfalls.flatMap(({ slug, fix }) => faultsIn(slug, fix.example.snippet))).toEqual([]);
});
