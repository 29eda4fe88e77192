import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { CAUSES } from "../model";
import { DISTRIBUTIVE_HELPERS, mendedLine } from "./fixtures/apply-mend";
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

test("every mend to the code around a call makes it compile", () => {
  const mended = errors
    .flat()
    .flatMap((error) =>
      (error.explanation?.mends ?? [])
        .filter((mend) => mend.kind !== "props" && mend.next?.kind !== "props")
        .map((mend) => mendedLine(error, mend)),
    );
  expect(mended.length).toBeGreaterThan(cases.length / 2);
  const left = explainLines(SETUP, mended).flatMap(([error], index) =>
    error ? [`${mended[index]}\n${error.message}`] : [],
  );
  expect(left).toEqual([]);
});
