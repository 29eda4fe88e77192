import {
  exerciseFile,
  expectProblems,
  focusEditor,
  setCode,
  visibleCode,
  wake,
} from "./support/editor";
import { noteStorageWhenShown } from "./support/storage";
import { expect, test } from "./support/test";

const verdict = (page) => page.locator("[data-verdict]");
const checks = (page) => page.getByRole("group", { name: "Checks" });
const noteStorageWhenSolved = (page) => noteStorageWhenShown(page, "[data-verdict]", "Solved");
const passOf = (id) => ({ [`exactly-one:exercise:${id}`]: expect.stringContaining('"pass":') });

test("a wrong answer and then a right one, by keyboard alone, survive a reload", async ({
  page,
}) => {
  const storageWhenSolved = await noteStorageWhenSolved(page);
  await page.goto("/exercises/dialog-label/");
  await wake(page);
  const { keyboard } = page;
  const input = page.getByRole("textbox", { name: "Your answer" });
  const tabTo = async (target, key = "Tab") => {
    for (let stops = 0; stops < 80; stops += 1) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press(key);
    }
    throw new Error("Tab never reached it.");
  };
  const type = async (label, labelledBy) => {
    await keyboard.press("ControlOrMeta+a");
    await keyboard.type(
      `export type DialogProps = { children: import("react").ReactNode } & (${label} | ${labelledBy});`,
    );
  };

  await test.step("the wrong answer fails, showing the case and why", async () => {
    await tabTo(input);
    await expect(page.getByText("Esc then Tab to leave")).toBeVisible();
    await type('{ "aria-label": string }', '{ "aria-labelledby": string }');
    await expectProblems(page, []);
    await expect(checks(page)).toHaveAttribute("aria-busy", "false");
    await expect(verdict(page)).toHaveAttribute("data-verdict", "failed");
    await expect(checks(page)).toContainText("does not mention aria-label");
    await expect(checks(page).locator("pre")).toContainText("aria-labelledby");
  });

  await test.step("Escape then Tab leaves the editor, and a hint opens", async () => {
    await keyboard.press("Escape");
    await tabTo(page.getByRole("button", { name: /Show hint 1/ }), "Shift+Tab");
    await keyboard.press("Enter");
    await expect(page.getByText(/^Hint \d$/)).toHaveText(["Hint 1"]);
  });

  await test.step("the right answer passes, and is announced", async () => {
    await tabTo(input);
    await type(
      '{ "aria-label": string; "aria-labelledby"?: undefined }',
      '{ "aria-labelledby": string; "aria-label"?: undefined }',
    );
    await expect(page.getByRole("status").filter({ hasText: "Solved" })).toBeVisible();
    expect(await storageWhenSolved()).toMatchObject(passOf("dialog-label"));
  });

  await test.step("the draft, the hint and the pass are there after a reload", async () => {
    await page.reload();
    await wake(page);
    await expect.poll(() => visibleCode(page)).toContain('"aria-label"?: undefined');
    await expect(page.getByText(/^Hint \d$/)).toHaveText(["Hint 1"]);
    const sidebar = page.getByRole("navigation", { name: "Course" });
    await expect(sidebar.getByRole("link", { name: /^Passed:/ })).toHaveAttribute(
      "aria-current",
      "page",
    );
    await expect(sidebar.getByRole("progressbar")).toHaveAttribute("aria-valuenow", "1");
    await expect(page.getByRole("button", { name: "Read the explanation" })).toBeVisible();
  });
});

test("the solution, the cases and reset never cost the learner their code", async ({ page }) => {
  await page.goto("/exercises/button-flags/");
  const mine = "export type ButtonProps = any;";
  await setCode(page, mine);
  await expect(checks(page)).toContainText("any turns off type checking");

  await page.getByRole("button", { name: "Show the solution" }).click();
  await expect(page.getByRole("group", { name: "Your code" }).locator("del")).toHaveText([mine]);
  await expect(page.getByRole("group", { name: "Solution" }).locator("ins").last()).toBeVisible();
  await page.getByRole("button", { name: "Read the cases" }).click();
  await expect(page.getByRole("group", { name: "cases.tsx" })).toContainText(
    "// must be rejected:",
  );
  expect(await visibleCode(page)).toBe(mine);

  await page.getByRole("button", { name: "Reset" }).click();
  await expect.poll(() => visibleCode(page)).toBe(exerciseFile("button-flags", "start.tsx"));
  await page.reload();
  await page.getByRole("button", { name: "Undo reset" }).click();
  await wake(page);
  await expect.poll(() => visibleCode(page)).toBe(mine);

  await test.step("wanted stands beside yours, and follows the answer", async () => {
    const table = page.getByRole("group", { name: "Your type and the expected one" });
    await expect(table).toContainText("any");
    await setCode(page, exerciseFile("button-flags", "wrong/flag-required.tsx"));
    await expect(table.getByRole("row").filter({ hasText: "differs" })).toHaveText([/none/]);
    await table
      .getByRole("button", { name: /^Rejected .*with your type/ })
      .first()
      .click();
    await expect(table).toContainText("Pass one of primary, secondary or danger.");
  });

  await test.step("a pass is kept when the code is broken afterwards", async () => {
    await setCode(page, exerciseFile("button-flags", "solution.tsx"));
    await expect(verdict(page)).toHaveAttribute("data-verdict", "passed");
    await (await focusEditor(page)).type("(");
    await expect(verdict(page)).toHaveAttribute("data-verdict", "failed");
    await expect(page.getByText("Passed", { exact: true })).toBeVisible();
  });
});

test("predictions are marked by the compiler, only when asked", async ({ page }) => {
  const id = "extra-key-predictions";
  const storageWhenSolved = await noteStorageWhenSolved(page);
  await page.goto(`/exercises/${id}/`);
  const key = [...exerciseFile(id, "solution.tsx").matchAll(/\/\/ (compiles|error)$/gm)].map(
    ([, mark]) => mark,
  );
  const lines = page.getByRole("radiogroup", { name: /^Line/ });
  const check = page.getByRole("button", { name: "Check my predictions" });
  await expect(check).toBeDisabled();

  for (const line of await lines.all()) await line.getByRole("radio", { name: "Compiles" }).check();
  await expect(page.getByRole("img", { name: "Wrong" })).toHaveCount(0);
  await check.click();
  await expect(page.getByRole("img", { name: "Wrong" })).toHaveCount(
    key.filter((mark) => mark === "error").length,
  );

  for (const [index, mark] of key.entries())
    await lines.nth(index).getByRole("radio", { name: mark }).check();
  await check.click();
  await expect(verdict(page)).toContainText("Solved");
  expect(await storageWhenSolved()).toMatchObject(passOf(id));
  await page.reload();
  await expect(verdict(page)).toContainText("Solved");
});
