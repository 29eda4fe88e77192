import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { groupBy } from "../../support/lists";
import { CAUSES } from "../model";
import { DISTRIBUTIVE_HELPERS, fixedLine } from "./fixtures/apply-fix";
import { explainLines } from "./fixtures/explain-lines";

const read = (name) => readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), "utf8");
const SETUP = read("design-system") + DISTRIBUTIVE_HELPERS;

const IDS = [...Object.keys(CAUSES), "none"];

/** Each case is one line of code. `vitest -u` writes its sentence, indented, below it. */
const cases = IDS.flatMap((cause) =>
  read(`causes/${cause}`)
    .match(/^\S.*/gm)
    .map((line) => ({ cause, line })),
);

/** Compiles the lines, each with the options that its cause needs. */
function errorsOf(items) {
  const isLoose = ({ cause }) => cause === "no-strict-null-checks";
  const results = new Map(
    groupBy(items, isLoose).flatMap((group) => {
      const lines = group.map(({ line }) => line);
      const found = explainLines(SETUP, lines, isLoose(group[0]) ? { strict: false } : {});
      return group.map((item, index) => [item, found[index]]);
    }),
  );
  return items.map((item) => results.get(item));
}

let errors;
beforeAll(() => {
  errors = errorsOf(cases);
});

describe.each(IDS)("%s", (cause) => {
  const own = cases.filter((each) => each.cause === cause);
  const said = (each, field) => [
    ...new Set(errors[cases.indexOf(each)].map(({ explanation }) => explanation?.[field])),
  ];

  test("has at least four cases", () => expect(own.length).toBeGreaterThanOrEqual(4));

  test.each(own)("is the cause in $line", (each) => {
    expect(said(each, "cause")).toEqual([cause === "none" ? undefined : cause]);
  });

  test("has the sentences in its file", async () => {
    const lines = own.flatMap((each) => [
      each.line,
      ...said(each, "sentence").flatMap((text) => (text ? `  ${text}` : [])),
    ]);
    await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`fixtures/causes/${cause}.txt`);
  });
});

test("every fix to the code around a call makes it compile", () => {
  const fixed = errors
    .flat()
    .flatMap((error) =>
      (error.explanation?.fixes ?? [])
        .filter((fix) => fix.kind !== "props" && fix.next?.kind !== "props")
        .map((fix) => ({ cause: error.explanation.cause, line: fixedLine(error, fix) })),
    );
  expect(fixed.length).toBeGreaterThan(cases.length / 2);
  const left = errorsOf(fixed).flatMap(([error], index) =>
    error ? [`${fixed[index].line}\n${error.message}`] : [],
  );
  expect(left).toEqual([]);
});

test("the docs list the table of causes, by rank", () => {
  const docs = readFileSync("docs/explanations.md", "utf8").replace(/ +/g, " ");
  const rows = Object.entries(CAUSES)
    .toSorted(([, [a]], [, [b]]) => a - b)
    .map(
      ([id, [rank, , title, description]]) => `| ${rank} | \`${id}\` | ${title} | ${description} |`,
    );
  expect(docs.split("\n").filter((line) => /^\| \d \|/.test(line))).toEqual(rows);
});
