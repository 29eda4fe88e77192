import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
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

let errors;
beforeAll(() => {
  errors = explainLines(
    SETUP,
    cases.map(({ line }) => line),
  );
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
        .map((fix) => fixedLine(error, fix)),
    );
  expect(fixed.length).toBeGreaterThan(cases.length / 2);
  const left = explainLines(SETUP, fixed).flatMap(([error], index) =>
    error ? [`${fixed[index]}\n${error.message}`] : [],
  );
  expect(left).toEqual([]);
});
