import type { Page } from "@playwright/test";
import { readCourse } from "../lib/course/content/course";
import { makeDrill, readAddress } from "../lib/course/practice/address";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { setCode, visibleCode, wake } from "./support/editor";
import { expect, test } from "./support/test";
import { button, expectSolved, link } from "./support/tour";

const DAY = 24 * 60 * 60 * 1000;
const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const result = (page: Page) => page.getByRole("group", { name: "Result" });
const drillOn = (page: Page) => makeDrill(readAddress(new URL(page.url()).hash.slice(1)).address);

async function predict(page: Page, verdicts: boolean[]) {
  for (const [index, compiles] of verdicts.entries()) {
    const choices = page.getByRole("radiogroup", { name: `Snippet ${index + 1}` });
    await choices.getByRole("radio", { name: compiles ? "Compiles" : "Error" }).press("Space");
  }
}

async function check(page: Page) {
  await expect(button(page, "Check")).toBeEnabled();
  await button(page, "Check").press("Enter");
}

test("a learner reviews a passed lesson, then tries each kind of drill", async ({ page }) => {
  await test.step("the home and progress pages say what is due", async () => {
    await page.goto("/progress/");
    await expect(page.getByText("Nothing is due.")).toBeVisible();
    const at = Date.now() - 2 * DAY;
    const record = { version: 1, updatedAt: at, pass: { at, source: "" } };
    const { exercises } = readCourse().find(({ slug }) => slug === "overloads");
    const records = exercises.map(({ id }) => ({ kind: "exercise", id, record }));
    const file = { format: "exactly-one-progress", version: 1, records, setAside: [] };
    const buffer = Buffer.from(JSON.stringify(file));
    await page
      .getByLabel("Progress file")
      .setInputFiles({ name: "progress.json", mimeType: "application/json", buffer });
    await expect(page.getByText("1 skill to review: Overloads.")).toBeVisible();
    await page.goto("/");
    await link(page, "1 skill to review").click();
  });

  await test.step("a miss is explained, and comes back tomorrow", async () => {
    await button(page, "Review 1 skill").press("Enter");
    await expect(heading(page)).toHaveText("Will it compile?");
    await expect(heading(page)).toBeFocused();
    await predict(
      page,
      drillOn(page).lines.map(({ isMeantToCompile }) => !isMeantToCompile),
    );
    await check(page);
    await expect(result(page)).toContainText("Not quite.");
    await expect(result(page)).toBeFocused();
    await expect(page.getByRole("img", { name: "Missed" })).toHaveCount(3);
    await expect(link(page, "Read the section")).toHaveAttribute(
      "href",
      "/learn/overloads/#where-it-leaks",
    );
    await expectAccessible(page);
    await button(page, "Finish the review").click();
    await expect(page.getByText("Nothing more is due.")).toBeVisible();
    await expect(
      page.getByRole("button", { name: "Overloads · 0 of 1 right In 1 day" }),
    ).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("a leak is found", async () => {
    await page.getByRole("button", { name: "Find the leak" }).click();
    await expect(heading(page)).toHaveText("Find the leak");
    const leak = drillOn(page).lines.findIndex((line) => line.breaksRule && line.isMeantToCompile);
    await page.getByRole("radio").nth(leak).press("Space");
    await check(page);
    await expect(result(page)).toContainText("Right.");
    await button(page, "Next drill").click();
    await expect(result(page)).toBeHidden();
    await expect(heading(page)).toHaveText("Find the leak");
  });

  await test.step("typed code is kept, can be found again, and is graded", async () => {
    await page.goto("/practice/#v1/wrapping/mend/abc123");
    await expect(heading(page)).toHaveText("Fix the type");
    await setCode(page, "// half done");
    await button(page, "All skills").click();
    await page.reload();
    await page.getByText("Drills with your code (1)").click();
    await link(page, "Fix the type: PdfViewer").click();
    await wake(page);
    await expect.poll(() => visibleCode(page)).toBe("// half done");
    await expect(button(page, "Skip")).toBeVisible();
    await setCode(page, drillOn(page).solution);
    await expectSolved(page);
    await expect(button(page, "Next drill")).toBeVisible();
  });

  await test.step("a look at the solution is a miss", async () => {
    await page.goto("/practice/#v1/xor/write/abc123");
    await button(page, "Show the solution").click();
    await expect(link(page, "Read the section")).toBeVisible();
    await button(page, "All skills").click();
    await expect(page.getByRole("button", { name: "XOR · 0 of 1 right" })).toBeVisible();
  });

  await test.step("a skill's link opens a drill, and a bad address says why not", async () => {
    await page.goto("/practice/#narrowing");
    await expect(page).toHaveURL(/#v1\/narrowing\/compile\/\w{6}$/);
    await expect(heading(page)).toHaveText("Will it compile?");
    await page.goto("/practice/#v2/xor/write/abc123");
    await expect(page.getByText("made by a newer release")).toBeVisible();
    await page.goto("/practice/#v1/xor/write/abc");
    await expect(page.getByText("There is no drill at this address.")).toBeVisible();
  });
});

test("on a phone, eight questions point to a lesson", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto("/");
  await link(page, "Where should I start?").click();
  for (const [index, verdicts] of [
    [true, false],
    [false, true],
    [true, false],
  ].entries()) {
    await expect(page.getByText(`Question ${index + 1} of 8`)).toBeVisible();
    await predict(page, verdicts);
    await button(page, "Next").click();
  }
  await page.reload();
  for (let number = 4; number <= 8; number++) {
    await expect(page.getByText(`Question ${number} of 8`)).toBeVisible();
    await expectNoOverflow(page);
    await button(page, "I am not sure").click();
  }
  await expect(heading(page)).toHaveText("Start with “Never padding”");
  await expect(page.getByText("2 of 8 right")).toBeVisible();
  await expectAccessible(page);
  await link(page, "Go to lesson 4").click();
  await link(page, "practice this lesson").click();
  await expect(page).toHaveURL(/#v1\/never-padding\//);
  await expect(button(page, "Skip")).toBeVisible();
  await expectNoOverflow(page);
  await page.goBack();
  await expect(heading(page)).toHaveText("Never padding");
});
