import { readFileSync } from "node:fs";
import { playgroundPath } from "../lib/learner/share/playground-link";
import { expectAccessible } from "./support/accessibility";
import { expect, test } from "./support/test";

const NAV_ROW = readFileSync("lib/props/findings/fixtures/bodies/NavRow.tsx", "utf8");

test("a loose component shows the rule in its body, the lines that prove it, and the lesson", async ({
  page,
}) => {
  await page.goto(playgroundPath({ source: `import { Icon } from "./icon";\n${NAV_ROW}` }));
  await expect(page.getByText("frame and relation have no effect without to")).toBeVisible();
  await expect(
    page.getByRole("table", { name: "The lines that show it" }).getByRole("row"),
  ).toHaveText([/^Line 7\s*if \(to\) \{$/, /^Line 8\s*inner = <a .*target=\{frame\}/]);
  await expect(page.getByRole("link", { name: "Lesson: Dependent props" })).toHaveAttribute(
    "href",
    /\/learn\/dependent-props\/$/,
  );
  await expectAccessible(page);
});
