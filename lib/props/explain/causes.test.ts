import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { CAUSES } from "../model";
import { DISTRIBUTIVE_HELPERS, fixedLine } from "./fixtures/apply-fix";
import { explainLines } from "./fixtures/explain-lines";

const read = (name) => readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), "utf8");
const SETUP = read("design-system") + DISTRIBUTIVE_HELPERS;

/** Each case is one line of code, with its sentence indented below it. */
const cases = [...CAUSES, "none"].flatMap((cause) =>
  [...read(`causes/${cause}`).matchAll(/^(\S.*)\n(?: {2}(.*))?/gm)].map(([, line, sentence]) => ({
    cause,
    line,
    sentence,
  })),
);

let errors;
beforeAll(() => {
  errors = explainLines(
    SETUP,
    cases.map(({ line }) => line),
  );
});

describe.each([...CAUSES, "none"])("%s", (cause) => {
  const own = cases.filter((each) => each.cause === cause);

  test("has at least four cases", () => expect(own.length).toBeGreaterThanOrEqual(4));

  test.each(own)("$line", (each) => {
    const said = errors[cases.indexOf(each)].map(
      ({ explanation }) => explanation && `${explanation.cause}: ${explanation.sentence}`,
    );
    expect([...new Set(said)]).toEqual([each.sentence && `${cause}: ${each.sentence}`]);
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
