import { readFileSync } from "node:fs";
import { createSiteHandler } from "../lib/site/serve/handler";
import { expectProblems, visibleCode, wake } from "./support/editor";
import { holdBack } from "./support/hold-back";
import { test } from "./support/host";
import { expect } from "./support/test";

const LESSON = "/learn/never-padding/";
const topOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().top);
/** Under the sticky header. */
const LANDED = expect.closeTo(76, -1);

test("a link lands on its heading before the rest of the page has come", async ({ page, host }) => {
  const html = readFileSync(`out${LESSON}index.html`, "utf8");
  const [heading, end] = [html.indexOf('<h2 id="limits-of'), html.indexOf("</article>")];
  const site = createSiteHandler("out");
  let stream;
  const origin = await host.serve((request, response) => {
    if (request.url !== LESSON || stream) return site(request, response);
    stream = response.writeHead(200, { "Content-Type": "text/html; charset=utf-8" });
    stream.write(html.slice(0, heading));
  });
  await page.addInitScript(() => {
    // So that a slow machine does not give up the wait.
    const now = performance.now.bind(performance);
    performance.now = () => (document.readyState === "loading" ? 0 : now());
    window.frames_ = [];
    (function record() {
      const isShown = document.querySelector("h1")?.checkVisibility();
      if (isShown !== undefined) window.frames_.push(isShown ? scrollY : "hidden");
      requestAnimationFrame(record);
    })();
  });
  const frames = () => page.evaluate(() => window.frames_);
  const target = page.locator("#limits-of-this-pattern");

  await page.goto(`${origin}${LESSON}#limits-of-this-pattern`, { waitUntil: "commit" });
  await expect.poll(async () => (await frames()).length).toBeGreaterThan(2);
  stream.write(html.slice(heading, end));
  await expect(target).toBeInViewport();
  expect(await page.evaluate(() => document.readyState)).toBe("loading");
  expect(await topOf(target)).toEqual(LANDED);
  expect(await frames()).not.toContain(0);

  const example = page.locator("#limits-of-this-pattern ~ [data-example]").first();
  await example
    .locator(".code-line")
    .first()
    .click({ position: { x: 45, y: 10 } });
  await page.keyboard.type("/* one ");
  stream.end(html.slice(end));
  await page.waitForLoadState();
  await page.keyboard.type("two */");
  await expect.poll(() => visibleCode(example)).toMatch(/^\/\* one two \*\//);
  expect(await topOf(target)).toEqual(LANDED);

  await test.step("an anchor that is not there shows the top", async () => {
    await page.goto(`${origin}/learn/xor/#no-such-heading`);
    await expect(page.getByRole("heading", { level: 1 })).toBeInViewport();
  });
});

test("a key typed at once has its error listed while there is no editor", async ({ page }) => {
  const releaseReact = await holdBack(page, "**/_next/static/**/*.js");
  const releaseEditor = await holdBack(page, "**/engine/monaco-*.js");
  await page.goto(`${LESSON}#forbid-the-prop`, { waitUntil: "commit" });
  const example = page.locator("[data-example]").nth(1);
  await example.locator(".code-line").nth(3).click();
  await page.keyboard.type("x");
  releaseReact();
  await expectProblems(example, [
    [4, 2304],
    [8, 2322],
  ]);
  await expect(example.locator("[data-editor]")).toHaveAttribute("data-editor", "still");

  releaseEditor();
  await wake(example);
  await page.keyboard.type("y");
  await expect.poll(() => visibleCode(example)).toContain("\nxy\n");
});

test("a click on an exercise counts once, though its code has yet to load", async ({ page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/_next/static/**/*.js", async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes("No more hints")) await released;
    await route.fulfill({ response });
  });
  await page.goto(LESSON);
  await wake(page.locator("[data-example]").first());
  const exercise = page.locator("#exercise-upload-status-padding");
  await exercise.getByRole("button", { name: /^Show hint 1/ }).dblclick();
  await expect(exercise.getByText("Hint 1", { exact: true })).toHaveCount(0);
  release();
  await expect(exercise.getByText("Hint 1", { exact: true })).toBeVisible();
  await wake(exercise);
  await expect(exercise.getByText("Hint 2", { exact: true })).toHaveCount(0);
});

test("prose keeps its HTML, and its links stay in the page", async ({ page }) => {
  await page.goto(`${LESSON}#the-cost`);
  const heading = await page.locator("#the-cost").elementHandle();
  await wake(page.locator("[data-example]").last());
  const link = page.locator("article > .prose > :is(p, ul) a.link[href^='/learn/']").last();
  const href = await link.getAttribute("href");
  await link.hover();
  await page.waitForFunction(
    (element) => Object.keys(element).some((key) => key.startsWith("__reactProps")),
    await link.elementHandle(),
  );
  expect(await heading.evaluate((element) => element.isConnected)).toBe(true);
  await link.click();
  await expect(page).toHaveURL(href);
  // A handle would not outlive a page load.
  expect(await heading.evaluate((element) => element.id)).toBe("the-cost");
});

test("a prediction that is clicked before React starts is kept", async ({ page }) => {
  const release = await holdBack(page, "**/_next/static/**/*.js");
  await page.goto("/learn/xor/#exercise-sign-in-choices", { waitUntil: "commit" });
  const radios = page.locator("#exercise-sign-in-choices").getByRole("radio", { name: "Error" });
  await radios.nth(0).click();
  await radios.nth(1).click();
  release();
  await expect(radios.nth(1)).toBeChecked();
  await page.reload();
  for (const index of [0, 1]) await expect(radios.nth(index)).toBeChecked();
});

test("Forward returns to a linked heading, and End right after Next reaches the end", async ({
  page,
}) => {
  await page.goto("/learn/xor/");
  await wake(page.locator("[data-example]").first());
  const anchor = "#limits-of-this-pattern";
  await page.locator(`a[href="${LESSON}${anchor}"]`).first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Never padding");
  await page.waitForFunction((path) => Object.keys(sessionStorage).join().includes(path), LESSON);
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).not.toHaveText("Never padding");
  await page.goForward();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Never padding");
  await expect.poll(() => topOf(page.locator(anchor))).toEqual(LANDED);

  // With time stopped, only the key can bring the rest of the lesson.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.locator("a[rel=next]").click();
  await expect(page.getByRole("heading", { level: 1 })).not.toHaveText("Never padding");
  const recap = page.getByRole("heading", { name: "Recap" });
  await expect(recap).toHaveCount(0);
  await page.keyboard.press("End");
  await expect(recap).toHaveCount(1);
  await expect(page.getByRole("contentinfo")).toBeInViewport();
});
