import { readFileSync } from "node:fs";
import { readTeamLesson, toTeamLesson } from "../lib/learner/workshop/read-team-lesson";
import { readTrackFile, trackPath, withLesson } from "../lib/learner/workshop/track-link";
import { expectProblems, setCode, visibleCode, wake } from "./support/editor";
import { expect, test } from "./support/test";

const { track: FIXTURE } = readTrackFile(
  readFileSync("lib/learner/workshop/fixtures/track-v4.json", "utf8"),
);
const withMarkdown = (id, markdown) =>
  withLesson(FIXTURE, toTeamLesson(id, markdown, readTeamLesson(markdown))).track;
const example = (page, index) => page.locator("article .prose > .panel").nth(index);

test("a lesson is written, corrected and added to a track, and a learner meets its goal", async ({
  page,
  browser,
  baseURL,
}) => {
  test.slow();
  await page.goto("/workshop/lesson/");
  await page.getByRole("button", { name: "Use the example" }).click();
  const field = page.getByLabel("Your lesson, in Markdown");
  const problems = page.getByRole("region", { name: "Problems in the lesson" });
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("2 of 4");
  await expect(problems).toHaveText("No problems");

  const sample = await field.inputValue();
  await field.fill(sample.replace("// error 2322\n", "\n"));
  await problems.getByRole("button", { name: /Line 17: Error 2322 is not declared/ }).click();
  const selected = await field.evaluate((area: HTMLTextAreaElement) =>
    area.value.slice(area.selectionStart, area.selectionEnd),
  );
  expect(selected).toContain('<Tag href="/react" onRemove');
  await page.getByRole("button", { name: "Add to my track" }).click();

  // An edit from the planner replaces the lesson, and the text that it displaces is kept.
  await page.getByRole("button", { name: "New lesson" }).click();
  await field.fill("# Unfinished");
  await page.getByRole("link", { name: "Plan a track" }).click();
  await page.getByRole("link", { name: "Edit Our Tag" }).click();
  await expect(field).toHaveValue(/^# Our Tag/);
  await page.getByRole("button", { name: "Earlier versions" }).first().click();
  await expect(page.getByRole("dialog")).toContainText("Unfinished");
  await page.keyboard.press("Escape");
  await field.fill(sample);
  await page.getByRole("button", { name: "Update it in my track" }).click();
  await page.getByRole("link", { name: "Go to the track" }).click();
  await expect(page.getByRole("list", { name: "Steps" }).getByRole("listitem")).toHaveCount(1);
  const link = await page.getByLabel("Link for learners").inputValue();

  await page.getByRole("link", { name: "Present it" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Our Tag Link or button");
  await expectProblems(page, [[6, 2322]]);
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("group", { name: "Try it" })).toBeVisible();
  await expect(page).toHaveURL(/\?id=team\.our-tag#example=2/);

  const learner = await (await browser.newContext({ baseURL })).newPage();
  await learner.goto(link);
  await learner.getByRole("link", { name: "Start", exact: true }).click();
  await expectProblems(example(learner, 0), [[6, 2322]]);
  const goal = example(learner, 1);
  const ticked = goal.locator("[data-ticked=true]");
  await learner.getByText("A button inside a link").evaluate((title) => title.scrollIntoView());
  await setCode(goal, '<Tag href="/mine" />;');
  await expect(ticked).toBeVisible();
  await learner.reload();
  await learner.getByText("A button inside a link").evaluate((title) => title.scrollIntoView());
  await wake(goal);
  await expect(ticked).toBeVisible();
  await expect.poll(() => visibleCode(goal)).toContain("/mine");
  await learner.context().close();
});

test("an embedded exercise counts in the track, and the pager leads between lessons", async ({
  page,
}) => {
  test.slow();
  await page.goto(trackPath(withMarkdown("team.more", "# More\n\nSee [the tag](01-our-tag.md).")));
  await page.getByRole("link", { name: /Type Avatar/ }).click();
  const exercise = page.getByRole("region", { name: "Type Avatar" });
  await expect(exercise).toBeInViewport();
  await setCode(exercise, FIXTURE.exercises[0].solution);
  const sidebar = page.getByRole("navigation", { name: "Track" });
  await expect(sidebar).toContainText("1 of 1 exercises passed");

  const heading = page.getByRole("heading", { level: 1 });
  await page.getByRole("link", { name: "Next More" }).click();
  await expect(heading).toHaveText("More");
  await expect(page).toHaveTitle("More · Exactly One");
  await expect(sidebar.locator("[aria-current]")).toHaveText("More");
  await page.getByRole("link", { name: "the tag" }).click();
  await expect(heading).toHaveText("Our Tag");
  await page.goBack();
  await expect(heading).toHaveText("More");
  await sidebar.getByRole("button", { name: "Leave track" }).click();
  await expect(heading).toHaveText("This lesson cannot be opened");
});

test("a table or a picture that cannot be drawn is a problem, and the example still works", async ({
  page,
}) => {
  await page.goto("/workshop/lesson/");
  const code = "type P = { a?: 1; b?: 2 };\nconst p: P = 1; // error 2559";
  const fences = [
    "table=Gone sensible=exactly-one",
    "table=P sensible=at- steps=Gone narrowing=gone",
  ];
  await page
    .getByLabel("Your lesson, in Markdown")
    .fill(fences.map((words) => `~~~tsx ${words}\n${code}\n~~~`).join("\n"));
  const problems = page.getByRole("region", { name: "Problems in the lesson" });
  await expect(problems.getByRole("listitem")).toHaveText([
    /^Line 1: There is no table/,
    /^Line 5: sensible=/,
    /^Line 5/,
    /^Line 5/,
  ]);
  await expect(page.locator("[data-editor=live]")).toHaveCount(2);
});

test("the presenter steps from a team's lesson into the course's, and back", async ({ page }) => {
  await page.goto("/workshop/");
  await page.getByText("Edit a track from its link").click();
  const track = { ...FIXTURE, steps: [...FIXTURE.steps, "learn/xor"] };
  await page.getByLabel("A track's link").fill(trackPath(track));
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await page.getByRole("link", { name: "Present it" }).click();
  const heading = page.getByRole("heading", { level: 1 });
  await expect(heading).toContainText("Our Tag");
  await page.keyboard.press("ArrowRight");
  await expect(heading).toContainText("XOR");
  await page.keyboard.press("ArrowLeft");
  await expect(heading).toContainText("Our Tag");
});

const INERT = [
  'import ran from "data:text/javascript,window.ran=true"',
  "{(window.ran = true)}",
  '<img src="/missing.png" onerror="window.ran = true">',
  "[a link](javascript:window.ran=true)",
];
const ODD_TEXT = [...INERT, "![A chart](/missing.png)", "**The end**"].join("\n\n");

async function expectOddText(page): Promise<void> {
  await expect(page.locator("main strong")).toHaveText("The end");
  for (const line of [...INERT, "[Image: A chart]"])
    await expect(page.getByText(line, { exact: true })).toBeVisible();
  await expect(page.locator('main img, main a[href^="javascript"]')).toHaveCount(0);
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
}

test("code, HTML and images in a lesson stay text, and their lines are named", async ({ page }) => {
  await page.goto(trackPath(withMarkdown("team.odd", `# Odd\n\n${ODD_TEXT}`)));
  await page.getByRole("link", { name: /^Odd/ }).click();
  await page.getByText("Parts of this lesson are shown as plain text").click();
  await expect(page.getByText(/^Line \d+:/)).toHaveText([/^Line 3/, /^Line 7/, /^Line 9/]);
  await expectOddText(page);
});

test("a track's notes are Markdown, in which code and HTML stay text", async ({ page }) => {
  await page.goto(trackPath({ ...FIXTURE, notes: ODD_TEXT }));
  await expectOddText(page);
});
