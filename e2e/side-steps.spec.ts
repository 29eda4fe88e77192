import { playgroundPath } from "../lib/learner/share/playground-link";
import { presenterPath } from "../lib/learner/workshop/slides";
import { courseExercise } from "../lib/testing/exercises";
import { problems, setCode, wake } from "./support/editor";
import { button, output, preview } from "./support/playground";
import { expect, test } from "./support/test";

test.use({ serviceWorkers: "block" });

test("a prop that is added to a drawn type is free", async ({ page }) => {
  await page.goto("/learn/xor/");
  const example = page
    .locator("[data-example]")
    .filter({ has: page.locator(".states") })
    .first();
  await wake(example);
  await setCode(
    example,
    'type DialogProps = { "aria-label"?: string; "aria-labelledby"?: string; className?: string };',
  );
  const sensible = example.locator("[data-region=right] li");
  await expect(sensible).toHaveCount(4);
  await expect(sensible.filter({ hasText: "className" })).toHaveText([/aria-label/, /aria-label/]);
});

test("Share keeps the props that were chosen for the table", async ({ page }) => {
  await page.goto(playgroundPath({ source: "type P = { a?: 1; b?: 2; c?: 3 };", panel: "table" }));
  const table = page.getByRole("region", { name: "Results" });
  await table.getByText("Choose props").click();
  await table.getByRole("checkbox", { name: "b", exact: true }).uncheck();
  await expect(table).toContainText("4 of 4");
  await page.getByText("Rules", { exact: true }).click();
  await page.getByText("Truth table", { exact: true }).click();
  await button(page, "Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  expect(new URL(link).searchParams.get("vary")).toBe("a,c");
  await page.goto(link);
  await expect(table).toContainText("4 of 4");
});

test("the console follows new output, and a late error is admitted", async ({ page }) => {
  const source = `const log = () => { for (let n = 1; n <= 60; n++) console.log(n); };
export default () => <><button onClick={log}>Log</button><button onClick={() => { throw 1; }}>Throw</button></>;`;
  await page.goto(playgroundPath({ source, panel: "preview" }));
  await wake(page);
  await button(page, "Run").click();
  const rows = page.getByRole("log").getByRole("listitem");
  await preview(page).getByText("Log").click();
  await expect(rows.nth(59)).toBeInViewport();
  await expect(output(page).getByRole("status")).toHaveText("Rendered with React");

  await page.getByRole("log").evaluate(
    (log) =>
      new Promise((resolve) => {
        log.addEventListener("scrollend", resolve);
        log.scrollTop = 0;
      }),
  );
  await preview(page).getByText("Throw").click();
  await expect(rows).toHaveCount(61);
  await expect(output(page).getByRole("status")).toHaveText("The code threw an error");
  await expect(rows.first()).toBeInViewport();
});

test("a talk goes on after a click in the preview, on a filter or on Why?", async ({
  page,
  context,
}) => {
  await page.goto(presenterPath("boolean-flags"));
  await wake(page);
  await button(page, "Run").click();
  await expect(preview(page).getByRole("button")).toBeVisible();
  // By the frame's own box, because Playwright misplaces what is inside a zoomed frame.
  await page.locator("iframe").click();
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/example=2/);
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/example=3/);

  await setCode(
    page,
    "declare function A(props: { a: 1; b?: never } | { b: 1; a?: never }): null;\ndeclare const a: 1 | undefined;\n<A a={a} />;",
  );
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    problems(page).getByRole("link", { name: /^Why/ }).click(),
  ]);
  await expect(tab).toHaveURL(/pitfalls/);
  await tab.close();
  await expect(page).toHaveURL(/present.*example=3/);

  const place = page.getByRole("navigation", { name: "Presenter" }).getByRole("status");
  const filter = page.getByRole("radio", { name: "Rejected" });
  await page.goto(presenterPath("never-padding"));
  await wake(page);
  let slide = 1;
  while (!(await filter.isVisible())) {
    await page.keyboard.press("PageDown");
    await expect(place).toContainText(`${++slide} of`);
  }
  await filter.check();
  await page.keyboard.press("PageDown");
  await expect(place).toContainText(`${slide + 1} of`);
});

test.describe("when the server stops", () => {
  test.use({ expectedErrors: /Failed to load|ERR_/ });

  test("a fix exercise says that the connection failed, and Retry grades it", async ({
    page,
    context,
  }) => {
    const { solution } = courseExercise("stock-level-zero");
    await page.goto("/exercises/stock-level-zero/");
    await wake(page);
    await expect(page.locator("[data-editor]")).toHaveAttribute("data-checked", "live");
    // The compiler is running, and what runs answers has yet to be fetched.
    const LATE = /compiler-sandbox|\/_next\/static\//;
    await context.route(LATE, (route) => route.abort());
    await setCode(page, solution);
    await expect(page.getByText("because the connection failed")).toBeVisible();
    await expect(page.getByText("crashed")).toHaveCount(0);
    await expect(page.getByRole("group", { name: "Checks" })).toHaveCount(0);

    await context.unroute(LATE);
    await button(page, "Retry").click();
    await expect(page.getByText(/Solved: all/).first()).toBeVisible();
  });
});
