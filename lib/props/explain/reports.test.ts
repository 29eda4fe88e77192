import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { explainFiles } from "./fixtures/explain-lines";

const FOLDER = new URL("fixtures/reports/", import.meta.url);

/** The cause of each reported error, and the names that its reporter needs to hear. */
const EXPECTED = {
  "call-union-handler.tsx:8": ["union-of-functions", "onPick", "many"],
  "check-then-callback.tsx:7": ["check-is-lost", "callback", "const trigger = props.trigger"],
  "generic-flag-body.tsx:8": ["generic-flag", "Paid", "paid"],
  "preset-then-spread.tsx:12": ["forwarded-union", "HeroMap", "fit"],
  "true-only-flag.tsx:12": ["true-only-flag", "twoThumbs?: false"],
  "truthy-link.tsx:12": ["falsy-value", '""', "props.href !== undefined"],
  "conditional-spread.tsx:5": ["parted-by-spread", "by", "route", "platform"],
  "conditional-spread.tsx:15": ["parted-by-spread", "lat", "lng"],
  "enum-tag-widens.tsx:16": ["widened-tag", "weekly", "channel"],
  "forward-optional-values.tsx:9": ["looser-wrapper", "url", "onTap"],
  "forward-optional-values.tsx:13": ["maybe-undefined", "url", "onTap"],
  "hook-options-overloads.tsx:8": ["union-to-overloads", "seed", "options"],
  "jsdoc-all-or-none.js:8": ["missing-prop", "width", "height"],
  "link-or-button-submit.tsx:11": ["forwarded-union", "type", "href"],
  "maybe-undefined.tsx:3": ["maybe-undefined", "now"],
  "maybe-undefined.tsx:6": ["maybe-undefined", "onTap"],
  "nested-tag.tsx:8": ["nested-tag", "schema", "maxLength"],
  "nested-tag.tsx:14": ["nested-tag", "schema", "maxLength"],
  "null-tag.tsx:2": ["null-tag", "draw={null}", "spot"],
  "polymorphic-default.tsx:4": ["polymorphic-prop", "href", 'tag="a"'],
  "schema-refine.tsx:16": ["optional-source", "handle", "phone"],
  "schema-refine.tsx:19": ["optional-source", "handle", "phone"],
  "styled-loses-union.tsx:14": ["tag-decides-type", "unit", "amount"],
  "tag-decides-value-type.tsx:5": ["tag-decides-type", "chosen", 'pick="one"'],
  "tag-decides-value-type.tsx:6": ["tag-decides-type", 'pick="many"', "string[]"],
  "wrappers.tsx:3": ["flattened-source", "Omit", "onOpen", "onDrop"],
  "wrappers.tsx:4": ["parted-by-destructuring", "onOpen", "onDrop"],
};

test("every error in the reported problems has its cause named", async () => {
  const names = readdirSync(FOLDER).toSorted();
  const files = Object.fromEntries(
    names.map((name) => [`/${name}`, readFileSync(new URL(name, FOLDER), "utf8")]),
  );
  const said = new Map(
    explainFiles(files, { allowJs: true }).flatMap((errors, index) =>
      errors.map(({ line, explanation }) => [`${names[index]}:${line}`, explanation]),
    ),
  );
  expect([...said].filter(([, explanation]) => !explanation)).toEqual([]);
  for (const [place, [cause, ...mentions]] of Object.entries(EXPECTED)) {
    expect(said.get(place)?.cause, place).toBe(cause);
    for (const mention of mentions) expect(said.get(place).sentence, place).toContain(mention);
  }
  const text = [...said].map(([place, { sentence }]) => `${place}\n  ${sentence}\n`).join("");
  await expect(text).toMatchFileSnapshot("fixtures/reports.txt");
});
