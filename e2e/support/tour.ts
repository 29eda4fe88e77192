// Short visits to each feature, for tests of where the site is served from. `root` ends in a slash.
import { expect, type Page } from "@playwright/test";
import { exerciseFile, expectProblems, setCode, visibleCode } from "./editor";

export const EXERCISE = "button-flags";
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
export const offlineCard = (page: Page) => page.locator("[data-offline]");

export async function saveForOffline(page: Page, root: string) {
  await page.goto(`${root}progress/`);
  await button(page, "Save for offline").click();
  await expect(offlineCard(page)).toContainText("Saved for offline use", { timeout: 120_000 });
}

export async function expectSolved(page: Page) {
  await expect(page.locator("[data-verdict]")).toContainText("Solved");
}

export async function solveExercise(page: Page) {
  await setCode(page, exerciseFile(EXERCISE, "solution.tsx"));
  await expectSolved(page);
}

export async function editLesson(page: Page) {
  const example = page.locator("[data-example]").first();
  await setCode(example, "const count: number = 'one';");
  await expectProblems(example, [[1, 2322]]);
}

export async function tryPlayground(page: Page) {
  await setCode(
    page,
    `import type { XOR } from "ts-xor";
import type { RequireExactlyOne } from "type-fest";
const a: XOR<{ a: 1 }, { b: 2 }> = { a: 1, b: 2 };
const b: RequireExactlyOne<{ a: 1; b: 2 }> = { a: 1, b: 2 };
export   default <p>It ran</p>`,
  );
  await expectProblems(page, [
    [3, 2322],
    [4, 2322],
  ]);
  await button(page, "Format").click();
  await expect.poll(() => visibleCode(page)).toContain("export default <p>It ran</p>;");
  await button(page, "Run").click();
  await expect(
    page.frameLocator("iframe").frameLocator("iframe").getByText("It ran"),
  ).toBeVisible();
}

export async function tryBuilder(page: Page) {
  const results = page.getByRole("region", { name: "Your code" });
  const example = page.getByRole("group", { name: "Start from" }).getByRole("button").nth(1);
  const name = await example.innerText();
  await expect(results).not.toContainText(name);
  await example.click();
  await expect(results).toContainText(name);
  await expect(results).toHaveAttribute("aria-busy", "false");
}

/** Ends on the lesson that it finds. */
export async function searchForLesson(page: Page) {
  await page.getByRole("button", { name: /^Search/ }).click();
  const dialog = page.getByRole("dialog", { name: "Search" });
  await dialog.getByRole("combobox").fill("boolean flags");
  await dialog.locator('[role=option][href*="/learn/boolean-flags/"]').first().click();
  await expect(page).toHaveURL(/\/learn\/boolean-flags\//);
}

/** Pastes by keyboard, which is the only way to read the clipboard over plain HTTP. */
export async function pasteInto(page: Page, label: string) {
  await expect(page.getByLabel(label)).toBeEnabled();
  await page.getByLabel(label).press("ControlOrMeta+v");
}

/** Plans a track, follows its link, solves an exercise, hands it in and has it graded again. */
export async function runWorkshop(page: Page, root: string) {
  await page.goto(`${root}workshop/`);
  await page.getByRole("button", { name: /90-minute/ }).click();
  const trackLink = await page.getByLabel("Link for learners").inputValue();
  expect(trackLink).toContain(`${root}workshop/track/#`);

  await page.goto(trackLink);
  await expect(link(page, "Submit")).toBeVisible();
  await page.goto(`${root}exercises/${EXERCISE}/`);
  await solveExercise(page);

  await page.goto(`${root}workshop/hand-in/`);
  await page.getByLabel("Your name").fill("Learner one");
  await button(page, "Copy as text").click();
  await expect(page.getByText("Copied. Paste all of it")).toBeVisible();

  await page.goto(`${root}workshop/report/`);
  await pasteInto(page, "Paste submissions");
  const row = page.getByRole("row", { name: /Learner one/ });
  await expect(row.getByRole("button", { name: /passed/i })).toHaveCount(1);
}
