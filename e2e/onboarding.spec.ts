import type { Page } from "@playwright/test";
import { courseExercise } from "../lib/testing/exercises";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { setCode } from "./support/editor";
import { expect, test } from "./support/test";

const headings = (page: Page) => page.locator("article h2:visible");
const exercises = (page: Page) => page.locator("section[id^=exercise-]:visible");
const next = (page: Page) => page.locator("a[rel=next]").click();

test("the onboarding track shows a few sections of four lessons, and one exercise in each", async ({
  page,
}) => {
  const address = await test.step("the planner adds and takes away a section", async () => {
    await page.goto("/workshop/");
    const ready = page.getByRole("button", { name: /^30-minute onboarding/ });
    await ready.click();
    await expect(page.getByRole("checkbox", { name: "Never padding" })).toBeChecked({
      indeterminate: true,
    });
    await page.getByRole("button", { name: /exercises in Never padding/ }).click();
    await page.getByRole("checkbox", { name: "The cost" }).check();
    await expect(ready).toHaveAttribute("aria-pressed", "false");
    await page.getByRole("checkbox", { name: "The cost" }).uncheck();
    await expect(ready).toHaveAttribute("aria-pressed", "true");
    return page.getByLabel("Link for learners").inputValue();
  });

  await test.step("a lesson is cut down to its sections", async () => {
    await page.goto(address);
    await expect(page.getByText(/about 30 min · 4 exercises/)).toBeVisible();
    await page.getByRole("link", { name: "Start", exact: true }).click();
    await expect(headings(page).last()).toHaveText('A union means "at least one"');
    await expect(page.getByText("You will learn")).toBeHidden();
    await expect(exercises(page)).toHaveId("exercise-contact-card-union");
    await setCode(exercises(page), courseExercise("contact-card-union").solution);
    await expect(page.getByRole("navigation", { name: "Track" })).toContainText(
      "1 of 4 exercises passed",
    );
  });

  await test.step("the next stop has its own sections and exercise", async () => {
    await next(page);
    await expect(headings(page)).toHaveText([
      "A discriminant selects a member",
      "Share props between members",
      "Several values in one member",
    ]);
    await expect(exercises(page)).toHaveId("exercise-banner-actions");
    await expectAccessible(page);
  });

  await test.step("the rest is a press or a link away", async () => {
    await page.getByRole("button", { name: "Show the whole lesson" }).click();
    await expect(page.locator("#handle-every-case")).toBeVisible();
    await page.goto("/learn/never-padding/#the-cost");
    await expect(page.getByRole("button", { name: "Show the track's sections" })).toBeVisible();
    await expect(page.locator("#the-cost")).toBeInViewport();
    await page.setViewportSize({ width: 360, height: 740 });
    await expectNoOverflow(page);
  });

  await test.step("the hand-in holds the four exercises", async () => {
    await page.goto("/workshop/hand-in/");
    await expect(page.getByText("What goes in: 1 of 4 passed")).toBeVisible();
  });

  await test.step("the presenter keeps to the sections, and shows a goal", async () => {
    await page.goto("/workshop/present/");
    await page.getByRole("link", { name: "Present your track" }).click();
    await expect(page).toHaveURL(/impossible-states\/#example=1&.*only=/);
    // The second example stands in a section that the track leaves out.
    await page.getByRole("button", { name: "Next example" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Count the combinations");
    await page.goto("/workshop/present/impossible-states/#example=2");
    await expect(page.getByRole("group", { name: "Try it" })).toContainText("Fix the error");
  });
});
