import { readCourse } from "../lib/course/course";
import { expectProblems, setCode, wake } from "./support/editor";
import { expect, test } from "./support/test";

const lessons = readCourse();

test("every lesson opens in turn on one worker, with the errors that it declares", async ({
  page,
}) => {
  test.slow();
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await page.goto("/");
  await page.getByRole("link", { name: "Start the course" }).click();

  for (const [index, { title, outline, exercises }] of lessons.entries()) {
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    const examples = outline.examples.filter((example) => !example.static);
    await expect(page.locator("[data-example]")).toHaveCount(examples.length);
    await expect(page.locator("[data-verdict]")).toHaveCount(exercises.length);
    for (const { id } of outline.headings)
      await expect(page.locator(`[id="${id}"] > a`)).toHaveAttribute("href", `#${id}`);

    const first = page.locator("[data-example]").first();
    await expect(await wake(first)).toHaveAttribute("data-checked", "live");
    await expectProblems(
      first,
      examples[0].declaredErrors.map(({ line, code }) => [line, code]),
    );
    if (index < lessons.length - 1) await page.locator("a[rel=next]").click();
  }
  expect(workers).toHaveLength(1);
});

test("every exercise is solved in the browser by its solution", async ({ page }) => {
  test.slow();
  const exercises = lessons.flatMap((lesson) => lesson.exercises);
  await page.goto(`/exercises/${exercises[0].id}/`);
  for (const [index, { title, rules, solution }] of exercises.entries()) {
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    if (rules.kind === "predict") {
      const marks = [...solution.matchAll(/\/\/ (compiles|error)[ \d]*$/gm)];
      for (const [line, [, name]] of marks.entries()) {
        await page
          .getByRole("radiogroup", { name: /^Line/ })
          .nth(line)
          .getByRole("radio", { name })
          .check();
      }
      await page.getByRole("button", { name: "Check my predictions" }).click();
    } else {
      await setCode(page, solution);
    }
    await expect(page.locator("[data-verdict]"), title).toHaveAttribute("data-verdict", "passed");
    if (index < exercises.length - 1) await page.locator("a[rel=next]").click();
  }
  await expect(
    page.getByText(`${exercises.length} of ${exercises.length} exercises passed`).last(),
  ).toBeVisible();
});

test.describe("a wrong address", () => {
  test.use({ expectedErrors: /404/ });

  test("gets a 404 page that leads to the lessons", async ({ page }) => {
    expect((await page.goto("/learn/never-pading/")).status()).toBe(404);
    await page.getByRole("link", { name: /Never padding/ }).click();
    await expect(page).toHaveURL(/\/learn\/never-padding\/$/);
  });
});
