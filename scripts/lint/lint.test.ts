import { ESLint } from "eslint";
import { expect, test } from "vitest";

// Finding cycles reads the whole project, and is the plugin's own business.
const eslint = new ESLint({ overrideConfig: { rules: { "import-x/no-cycle": "off" } } });

async function rulesBroken(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

const PATHS = ["import-x/no-restricted-paths"];
const COMPILER = ["local/no-compiler-in-pages"];

test.each([
  ["lib/props/rules/x.ts", 'export { judge } from "../probe";', []],
  ["lib/props/read/x.ts", 'export type { Call } from "../probe";', PATHS],
  ["lib/props/rules/x.ts", 'export { computeTable } from "../table";', PATHS],
  ["lib/props/rules/x.ts", 'export { judge } from "../probe/judge";', PATHS],
  ["lib/course/x.ts", 'export { judge } from "../props/probe/judge";', PATHS],
  ["lib/props/model/x.ts", 'export { parse } from "../../compiler/syntax";', COMPILER],
  ["components/x.ts", '"use client";\nexport { judge } from "@/lib/props/probe";', COMPILER],
  ["components/x.ts", '"use client";\nawait import("@/lib/props/table");', COMPILER],
  ["components/x.ts", '"use client";\nexport type { Call } from "@/lib/props/probe";', []],
  ["components/x.ts", 'export { judge } from "@/lib/props/probe";', []],
])("in %s: %s", async (file, code, broken) => {
  expect(await rulesBroken(file, code)).toEqual(broken);
});
