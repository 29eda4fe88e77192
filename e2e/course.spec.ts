import { readCourse } from "../lib/course/content/course";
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

test("a lesson asks for Next's scripts only after its first frame", async ({ page }) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.addInitScript(() => {
    const real = requestAnimationFrame;
    const waiting = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    window.allowFrames = () => {
      window.requestAnimationFrame = real;
      waiting.forEach((callback) => requestAnimationFrame(callback));
    };
  });
  await page.goto("/learn/xor/");
  expect(asked.filter((url) => /_next\/.*\.js$/.test(url))).toEqual([]);

  await page.evaluate(() => window.allowFrames());
  await wake(page.locator("[data-example]").first());
  // The wait must not be taken for scripts that a deploy has removed.
  expect(asked.filter((url) => url.endsWith("/site.json"))).toEqual([]);
});

// The course check grades every answer of every exercise, with the same code.
test("a lesson's exercises are solved where they are embedded", async ({ page }) => {
  const { slug, exercises } = lessons.find((lesson) => lesson.slug === "never-padding");
  const coded = exercises.filter(({ rules }) => rules.kind !== "predict");
  expect(coded.map(({ rules }) => rules.kind)).toEqual(expect.arrayContaining(["fix", "write"]));
  await page.goto(`/learn/${slug}/`);
  for (const { id, title, solution } of coded) {
    const section = page.getByRole("region", { name: title });
    await expect(section.getByRole("link", { name: /^Own page/ })).toHaveAttribute(
      "href",
      `/exercises/${id}/`,
    );
    await setCode(section, solution);
    await expect(section.locator("[data-verdict]")).toHaveAttribute("data-verdict", "passed");
  }
  await expect(
    page.getByRole("navigation", { name: "Course" }).getByRole("link", { name: /^Never padding/ }),
  ).toContainText("2/3");
});

test.describe("a wrong address", () => {
  test.use({ expectedErrors: /404/ });

  test("gets a 404 page that leads to the lessons", async ({ page }) => {
    expect((await page.goto("/learn/never-pading/")).status()).toBe(404);
    await page.getByRole("link", { name: /Never padding/ }).click();
    await expect(page).toHaveURL(/\/learn\/never-padding\/$/);
  });
});
