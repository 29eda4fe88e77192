import { expect, test } from "vitest";
import { findingsIn } from "../../testing/rules";

test("`never` without its question mark, and declarations that disagree", () => {
  const findings =
    findingsIn(`type Alarm = { atHour: number; inMinutes: never } | { inMinutes: number; atHour?: never };
declare function Clash(props: { size: string; id: string } & { size: number }): null;`);
  expect(findings).toMatchObject([
    {
      kind: "unsatisfiable",
      props: ["inMinutes"],
      message: expect.stringContaining("write `inMinutes?: never`"),
      witness: "const props: Alarm = { atHour: 1 };",
      isWitnessRejected: true,
    },
    { kind: "unsatisfiable", props: ["size"], message: expect.stringContaining("conflict") },
  ]);
});

test("a brand is meant to be impossible, and a member that another stands in for does no harm", () => {
  const source = `type Checked = { id: string; __brand: never };
type Covered = { a: string; b: never } | { a: string; b?: never };`;
  expect(findingsIn(source)).toEqual([]);
});

test("a `never` field of a class stops no call", () => {
  const source = `class Cursor { row = 0; declare readonly column: never }
export const move = (cursor: Cursor) => cursor.row + 1;`;
  expect(findingsIn(source)).toEqual([]);
});
