import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { readCourse } from "../lib/course/content/course";
import { readExerciseFile, withId } from "../lib/learner/workshop/team-exercise";
import type { Track } from "../lib/learner/workshop/track";
import { trackFile, trackPath, withExercise } from "../lib/learner/workshop/track-link";
import { expectAccessible } from "./support/accessibility";
import { exerciseFile, setCode, wake } from "./support/editor";
import { expect, test } from "./support/test";
import { button, expectSolved, link } from "./support/tour";

const heading = (page: Page) => page.getByRole("heading", { level: 1 });
const { exercise } = readExerciseFile(
  readFileSync("lib/learner/workshop/fixtures/exercise-v1.json", "utf8"),
);
const FIRST: Track = {
  version: 1,
  id: "t1",
  title: "First link",
  notes: "",
  showsSolutions: true,
  steps: ["exercises/button-flags"],
};
const SECOND = withExercise({ ...FIRST, title: "Second link" }, exercise).track;

test("an old link does not roll a track back, and Back returns to a pasted link", async ({
  page,
}) => {
  await page.goto(trackPath(FIRST));
  await expect(heading(page)).toHaveText(FIRST.title);
  await page.goto(trackPath(SECOND));
  for (const step of [link(page, "Start"), page.getByRole("link", { name: exercise.title })]) {
    await expect(heading(page)).toHaveText(SECOND.title);
    await step.click();
    await wake(page);
    await page.goBack();
  }
  await expect(heading(page)).toHaveText(SECOND.title);

  await page.goBack();
  await page.reload();
  await expect(page.getByText("You are still on the version that you had")).toBeVisible();
  await expect(heading(page)).toHaveText(SECOND.title);
  await expectAccessible(page);
  await button(page, "Switch to the version I opened").click();
  await expect(heading(page)).toHaveText(FIRST.title);
  await button(page, "Earlier versions").click();
  await button(page, "Restore").click();
  await page.reload();
  await expect(heading(page)).toHaveText(SECOND.title);

  await test.step("a file opens inside a track", async () => {
    const buffer = Buffer.from(trackFile({ ...SECOND, revision: 1, title: "From a file" }));
    const chooser = page.waitForEvent("filechooser");
    await button(page, "Open a track file").click();
    await (await chooser).setFiles({ name: "track.json", mimeType: "application/json", buffer });
    await expect(heading(page)).toHaveText("From a file");
  });
});

test("on a phone, Next starts a team's exercise at the top, and Home and Progress count the track", async ({
  page,
}) => {
  const another = withId({ ...exercise, title: "Another", start: `${exercise.start}\n// another` });
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(trackPath(withExercise(SECOND, another).track));
  await link(page, "Start").click();
  await setCode(page, exerciseFile("button-flags", "solution.tsx"));
  await expectSolved(page);
  for (const { title } of [exercise, another]) {
    await page.locator("a[rel=next]").click();
    await expect(heading(page)).toHaveText(title);
    await expect(page.getByRole("group", { name: "Checks" })).toBeAttached();
    await expect(heading(page)).toBeInViewport();
  }

  await page.goto("/");
  await expect(page.getByRole("link", { name: /Continue your track/ })).toContainText(
    "1 of 3 passed · Second link",
  );
  await page.goto("/progress/");
  await expect(page.getByText(/^1 of \d+ exercises passed \(1 in a track\)/)).toBeVisible();
  await expect(page.getByRole("list", { name: "Your tracks" })).toContainText("1 of 3 exercises");
  await expect(page.locator("a[href='/exercises/button-flags/']")).toContainText(
    "Passed in a track",
  );
  await expectAccessible(page);
});

test("Back returns to the same place in a lesson, even after a reload", async ({ page }) => {
  const { exercises } = readCourse().find(({ slug }) => slug === "xor");
  const { id, title } = exercises.findLast(({ rules }) => rules.kind !== "predict");
  await page.goto("/learn/xor/");
  const section = page.locator(`#exercise-${id}`);
  await wake(section);
  const ownPage = section.getByRole("link", { name: /^Own page/ });
  await ownPage.click();
  await expect(heading(page)).toHaveText(title);
  await page.reload();
  await wake(page);
  await page.goBack();
  await expect(ownPage).toBeInViewport();
  await expect(section.locator("[data-editor]")).toHaveAttribute("data-editor", "live");
  await expect(ownPage).toBeInViewport();
});

test("the chooser has its answers after Back", async ({ page }) => {
  await page.goto("/patterns/");
  for (const name of [/component's props/, /With a word/, /there are a few/])
    await page.getByRole("radio", { name }).check();
  await link(page, "See the pattern").click();
  await expect(page).toHaveURL(/discriminant/);
  await page.goBack();
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(3);
  await page.reload();
  await expect(link(page, "See the pattern")).toBeVisible();
});

test("a double click answers one placement question, and Home offers the result", async ({
  page,
}) => {
  await page.goto("/practice/start/");
  await expect(heading(page)).toBeFocused();
  for (const [index, verdict] of ["Compiles", "Error"].entries()) {
    const choices = page.getByRole("radiogroup", { name: `Snippet ${index + 1}` });
    await choices.getByRole("radio", { name: verdict }).check();
  }
  await button(page, "Next").click();
  for (let number = 2; number <= 8; number++) {
    await expect(page.getByText(`Question ${number} of 8`)).toBeVisible();
    await button(page, "I am not sure").dblclick();
  }
  await expect(page.getByText("1 of 8 right")).toBeVisible();
  await page.goto("/");
  await expect(page.getByRole("link", { name: /Start at your level/ })).toHaveAttribute(
    "href",
    "/learn/discriminant/",
  );
});
