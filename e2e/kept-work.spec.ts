import type { Locator, Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { readCourse } from "../lib/course/content/course";
import { makeDrill, readAddress } from "../lib/course/practice/address";
import { exerciseLinkPath, readExerciseFile } from "../lib/learner/workshop/team-exercise";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { exerciseFile, focusEditor, setCode, visibleCode, wake } from "./support/editor";
import { expect, test } from "./support/test";
import { button, expectSolved } from "./support/tour";

const versions = (page: Page) => page.getByRole("dialog").getByRole("listitem");
const expectCode = (scope: Page | Locator, code: string) =>
  expect.poll(() => visibleCode(scope)).toBe(code);

async function restore(page: Page, name: string) {
  await button(page, "Earlier versions").press("Enter");
  await versions(page).filter({ hasText: name }).getByRole("button").press("Enter");
  await expect(button(page, "Earlier versions")).toBeFocused();
}

test("an answer that passed, and one that was reset, come back after more typing", async ({
  page,
}) => {
  const solution = exerciseFile("button-flags", "solution.tsx");
  await page.goto("/exercises/button-flags/");
  await setCode(page, solution);
  await expectSolved(page);
  await button(page, "Reset").click();
  await setCode(page, "// another idea");
  await button(page, "Reset").click();
  await (await focusEditor(page)).type("x");
  await page.reload();
  await wake(page);
  await restore(page, "The answer that passed");
  await expectCode(page, solution);
  await restore(page, "// another idea");
  await expectCode(page, "// another idea");

  await button(page, "Earlier versions").click();
  await expect(versions(page).filter({ hasText: "// another idea" })).toContainText("In use");
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoOverflow(page);
});

test("the planner keeps an edited track, and offers to replace a corrected exercise", async ({
  page,
}) => {
  const { exercise } = readExerciseFile(
    readFileSync("lib/learner/workshop/fixtures/exercise-v1.json", "utf8"),
  );
  async function add(made) {
    await page.goto(exerciseLinkPath(made));
    await page.getByText("Edit it, share it or add it to a track").click();
    await button(page, "Add to my track").click();
  }
  const steps = page.getByRole("list", { name: "Steps" }).getByRole("listitem");
  await add(exercise);
  await page.goto("/workshop/");
  await page.getByLabel("Title").fill("Monday");
  await page.getByRole("button", { name: /^30-minute/ }).click();
  await page.getByRole("button", { name: /^90-minute/ }).click();
  await page.getByLabel("Title").fill("Tuesday");
  await page.reload();
  await restore(page, "Monday");
  await expect(steps).toHaveText([new RegExp(exercise.title)]);

  await add({ ...exercise, title: "Corrected", start: `${exercise.start}\n// corrected` });
  await button(page, "Replace it").click();
  await page.getByRole("link", { name: "Go to the track" }).click();
  await expect(steps).toHaveText([/Corrected/]);
  await restore(page, "Tuesday");
  await expect(page.getByLabel("Title")).toHaveValue("Tuesday");
});

test("the builder keeps a type that an example, an older tab or Back replaces", async ({
  page,
  context,
}) => {
  const name = (tab: Page) => tab.getByLabel("Name of prop 1", { exact: true });
  await page.goto("/builder/");
  await expect(page.getByText(/Matches your rules/)).toBeVisible();
  await button(page, "Scratch").click();
  await expect(page).toHaveURL(/#rules/);
  await name(page).fill("mine");
  await button(page, "Alert").click();
  await page.goto("/builder/");
  await restore(page, "mine");
  await expect(name(page)).toHaveValue("mine");

  const newer = await context.newPage();
  await newer.goto("/builder/");
  await expect(name(newer)).toHaveValue("mine");
  await name(newer).fill("newer");
  await name(page).fill("older");
  await page.goBack();
  await expect(name(page)).toHaveValue("mine");
  await page.goto("/builder/");
  for (const kept of [": newer", ": older"]) await restore(page, kept);
  await expect(name(page)).toHaveValue("older");
});

test("undo cannot carry the home page's loose type into the exclusive one", async ({ page }) => {
  await page.goto("/");
  await wake(page);
  await button(page, "Make them exclusive").click();
  await expect(page.getByRole("radio", { name: /Exclusive/ })).toBeFocused();
  const keyboard = await focusEditor(page);
  await keyboard.press("ControlOrMeta+z");
  await keyboard.type("x");
  await page.reload();
  await wake(page);
  await button(page, "Make them exclusive").click();
  await expect.poll(() => visibleCode(page)).toContain("?: never");
});

test("an edited solution is not called a solution", async ({ page }) => {
  const [{ slug, outline }] = readCourse();
  const example = page.locator(`#try-${outline.tries[0].id}`);
  await page.goto(`/learn/${slug}/#try-${outline.tries[0].id}`);
  await wake(example);
  await example.getByRole("button", { name: "Show me" }).click();
  await expect(example).toContainText("One solution");
  await setCode(example, "// not a solution");
  await example.getByRole("button", { name: "My code" }).click();
  await example.getByRole("button", { name: "Show me" }).click();
  await expect(example).toContainText("You have edited the solution.");
  await expect(example).not.toContainText("One solution");
  await example.getByRole("button", { name: "Reset" }).click();
  await expect(example).toContainText("One solution");
});

test("a drill says that opening its solution is a miss, before and after", async ({ page }) => {
  const address = "v1/xor/write/abc123";
  await page.goto(`/practice/#${address}`);
  await expect(button(page, "Show the solution")).toHaveAccessibleDescription(/counts as a miss/);
  await button(page, "Show the solution").click();
  await setCode(page, makeDrill(readAddress(address).address).solution);
  await expect(page.locator("[data-verdict=passed]")).toHaveText(/^All \d+ checks pass.*a miss/);
});

test("on a phone, the playground keeps code and options that were reset", async ({ page }) => {
  const option = page.getByRole("switch", { name: "exactOptionalPropertyTypes" });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/playground/");
  for (let count = 0; count < 3; count++) await option.click();
  await expect(button(page, "Reset")).toBeVisible();
  await expect(button(page, "Earlier versions")).toBeHidden();
  await setCode(page, "// mine");
  await button(page, "Reset").click();
  await expect(button(page, "Run")).toBeInViewport({ ratio: 1 });
  await expect(option).not.toBeChecked();
  for (const kept of ["// mine", "exactOptionalPropertyTypes"]) await restore(page, kept);
  await expectCode(page, "// mine");
  await expect(option).toBeChecked();
});
