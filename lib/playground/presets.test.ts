import { expect, test } from "vitest";
import { checkSnippet } from "../check/check-snippet";
import { nodeCompiler } from "../compiler/node-compiler";
import { PATTERN_SLUGS } from "../course/routes";
import { computeTable } from "../truth-table/compute-table";
import { listSubjects } from "../truth-table/list-subjects";
import { summarise } from "../truth-table/summary";
import { readPlaygroundFile } from "./presets";

test.each(["start", ...PATTERN_SLUGS])("%s has its marked errors, and a table", (name) => {
  const { snippet, declaredErrors } = readPlaygroundFile(name);
  const { problems } = checkSnippet(nodeCompiler(), snippet);
  expect(declaredErrors).not.toEqual([]);
  expect(problems.map(({ line, code }) => ({ line, code }))).toEqual(declaredErrors);

  const [{ name: subject }] = listSubjects(nodeCompiler(), snippet);
  const table = computeTable(nodeCompiler(), { snippet, subject });
  const leaks = name === "overloads" || name === "discriminant";
  expect(summarise(table.rows).leaks > 0).toBe(leaks);
});
