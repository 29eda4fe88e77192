import { expect, test } from "vitest";
import { ruleFixture } from "../../testing/rules";
import { sketch, tableOf } from "../../testing/tables";
import { formatTable } from "../messages";

test("a table that fits keeps every prop, and one that does not varies those in rules", () => {
  expect(tableOf(ruleFixture("dom-rule-hidden"), "Action").props).toEqual(["loud"]);
  const { rows } = tableOf(ruleFixture("default-vary-too-many"), "Picture");
  expect(sketch(rows)).toEqual([": ---", "path: LJV", "blob: LJV", "path blob: ---"]);
});

test("a rule that is not varied is kept in every row", () => {
  const table = tableOf(ruleFixture("vary-all-rejected"), "Clip", ["looped"]);
  expect(table.fixed).toEqual(["path"]);
  expect(sketch(table.rows)).toEqual([": LJV", "looped=true: LJV", "looped=false: LJV"]);
});

test("a required prop that is not varied fits whichever member a row chooses", () => {
  const source = `type Props =
    | { multiple?: false; value: string; onChange: (value: string) => void }
    | { multiple: true; value: string[]; onChange: (value: string[]) => void };`;
  expect(sketch(tableOf(source, "Props", ["multiple", "value"]).rows)).toEqual([
    "value=string: LJV",
    "value=string multiple=false: LJV",
    "value=string multiple=true: ---",
    "value=string[]: ---",
    "value=string[] multiple=false: ---",
    "value=string[] multiple=true: LJV",
  ]);
});

test("a tag that is not varied shows its value", () => {
  expect(formatTable(tableOf(ruleFixture("vary-hides-tag"), "Fold", ["closable"]))).toContain(
    'Always passed: pick="one"',
  );
});

test("a long signature has a short label", () => {
  const text = formatTable(tableOf(ruleFixture("long-row-label"), "Flyer"));
  expect(text).toContain("draw=function, spot");
});

test("varying a polymorphic component's tag tries concrete ones", () => {
  const verdicts = (fixture: string, prop: string) =>
    tableOf(ruleFixture(fixture), "Press", ["tag", prop])
      .rows.filter(({ present }) => present.includes(prop))
      .map(({ values, jsx }) => [values?.tag, jsx]);
  expect(verdicts("polymorphic-table", "href")).toEqual(
    expect.arrayContaining([
      [undefined, false],
      ['"a"', true],
      ['"span"', false],
    ]),
  );
  expect(verdicts("polymorphic-unnamed-value", "target")).toEqual(
    expect.arrayContaining([
      ['"a"', true],
      ['"span"', false],
    ]),
  );
});
