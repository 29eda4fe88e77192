import { expect, test } from "vitest";
import { nodeCompiler } from "../../compiler/node-compiler";
import { sketch } from "../../testing/tables";
import { agrees } from "../model";
import { describeCell } from "../../site/worker/describe-cell";
import { compareTables } from "./compute-table";

const SHARED = "class Token { #secret = 1; }\n";
const wanted = `${SHARED}import type { XOR } from "ts-xor";
interface Login { user: string }
type Props = XOR<{ token: Token }, { login: Login }>;`;
const requestFor = (yours: string) => ({
  wanted: { source: wanted },
  yours: { source: SHARED + yours },
  subject: "Props",
});

function compare(yours: string) {
  const result = compareTables(nodeCompiler(), requestFor(yours));
  if (result.status !== "table") throw new Error(result.message);
  return { rows: result.rows, yours: sketch(result.rows.map((row) => ({ ...row, ...row.yours }))) };
}

test("a right answer agrees, without the solution's helpers and with its own copy of a class", () => {
  const { rows } = compare(`const token = 1;
    type Props = { token: Token; login?: never } | { login: { user: string }; token?: never };`);
  expect(sketch(rows)).toEqual([": ---", "token: LJV", "login: LJV", "token login: ---"]);
  expect(rows.every(agrees)).toBe(true);
});

test("an answer that lost a prop still gets every wanted row", () => {
  const { yours } = compare("type Props = { token: Token };");
  expect(yours).toEqual([": ---", "token: LJV", "login: ---", "token login: --V"]);
});

test("the values stay the wanted ones when the learner redefines a name", () => {
  const answer = "type Login = number; type Props = { token?: Token; login?: Login };";
  expect(compare(answer).yours).toContain("login: ---");
  const cell = describeCell(nodeCompiler(), requestFor(answer), { present: ["login"] }, "jsx");
  expect(cell.problems).toMatchObject([{ line: 4, code: 2322 }]);
});

test.each([
  ["type Props = any;", "any"],
  ["type Props = { token: ", "in-error"],
  ["", "missing"],
])("%j gets a message", (yours, reason) => {
  expect(compareTables(nodeCompiler(), requestFor(yours))).toMatchObject({ reason });
});
