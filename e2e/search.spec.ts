import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { readCourse } from "../lib/course/content/course";
import { withOtherNames } from "../lib/course/search/other-names";
import { missesOf, type JudgedQuery } from "../lib/course/search/score-queries";
import { createSearch } from "../lib/course/search/search";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expect, test } from "./support/test";

const dialog = (page: Page) => page.getByRole("dialog", { name: "Search" });
const field = (page: Page) => dialog(page).getByRole("combobox");
const options = (page: Page) => dialog(page).getByRole("option");

/** A page with no compiler to start, once it answers to the keyboard. */
async function visit(page: Page) {
  await page.goto("/patterns/");
  await page.getByRole("radio", { name: /function or hook/ }).check();
  await expect(page.getByRole("link", { name: "See the pattern" })).toBeVisible();
}

test("searching by keyboard", async ({ page }) => {
  const fetched: string[] = [];
  page.on(
    "request",
    (request) => /search-index/.test(request.url()) && fetched.push(request.url()),
  );
  await visit(page);
  expect(fetched).toEqual([]);

  await test.step("keys typed while it loads are kept", async () => {
    await page.keyboard.type("/2769");
    await expect(field(page)).toHaveValue("2769");
    await expect(options(page).first()).toContainText("No overload matches this call");
    await expectAccessible(page);
  });

  await test.step("a code finds each lesson that declares it, and no other", async () => {
    const declared = readCourse().flatMap(({ slug, outline }) =>
      outline.examples.flatMap(({ declaredErrors }) =>
        declaredErrors.map(({ code }) => ({ slug, code })),
      ),
    );
    for (const code of new Set(declared.map((error) => error.code))) {
      const errors = declared.filter((error) => error.code === code);
      await field(page).fill(String(code));
      await expect(options(page).first()).toContainText(`TS${code}`);
      const hrefs = await options(page).evaluateAll((all) =>
        all.map((a) => a.getAttribute("href")),
      );
      const found = hrefs.flatMap((href) => /^\/learn\/([^/]+)/.exec(href)?.[1] ?? []);
      expect(new Set(found), `TS${code}`).toEqual(new Set(errors.map(({ slug }) => slug)));
    }
    await field(page).fill("9999");
    await expect(dialog(page)).toContainText("No page shows error TS9999");
  });

  await test.step("a search that finds nothing says where to go", async () => {
    await field(page).fill("sourdough");
    await expect(dialog(page).getByRole("link", { name: "Browse the pitfalls" })).toHaveAttribute(
      "href",
      "/pitfalls/",
    );
  });

  await test.step("Escape gives the focus back", async () => {
    await page.keyboard.press("Escape");
    await expect(dialog(page)).toBeHidden();
    await expect(page.getByRole("radio", { name: /function or hook/ })).toBeFocused();
  });

  await test.step("the shortcuts leave a field alone", async () => {
    await page.evaluate(() =>
      document.body.appendChild(document.createElement("textarea")).focus(),
    );
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.type("a/b");
    await expect(page.locator("body > textarea")).toHaveValue("a/b");
    await page.locator("body > textarea").evaluate((element) => element.remove());
  });

  await test.step("a pasted message about other types leads to its pitfall", async () => {
    await page.keyboard.press("ControlOrMeta+k");
    await field(page).fill("Property 'href' does not exist on type 'TabProps'.");
    for (const key of ["ArrowUp", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
    await expect(options(page).first()).toHaveAttribute(
      "href",
      "/pitfalls/property-does-not-exist/",
    );
    const second = options(page).nth(1);
    await expect(second).toHaveAttribute("aria-selected", "true");
    await expect(field(page)).toHaveAttribute(
      "aria-activedescendant",
      await second.getAttribute("id"),
    );
    await expect(second).toContainText("TS2339");
    const href = await second.getAttribute("href");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(href);
    await expect(dialog(page)).toBeHidden();
  });

  await test.step("a section opens at its heading", async () => {
    await page.getByRole("button", { name: "Search" }).click();
    await field(page).fill("keep the question mark");
    await options(page).first().click();
    await expect(page.locator("#keep-the-question-mark")).toBeInViewport();
  });
});

test("nine in ten reporters' queries have a right page in their first three results", async ({
  request,
}) => {
  const { entries } = await (await request.get("/search-index.json")).json();
  const search = createSearch(entries);
  const sets: Record<string, JudgedQuery[]> = JSON.parse(
    readFileSync("lib/course/search/fixtures/queries.json", "utf8"),
  );
  const all = Object.values(sets).flat();
  const pages = new Set(entries.map(({ href }) => href.split("#")[0]));
  expect(all.flatMap((query) => query.pages).filter((page) => !pages.has(page))).toEqual([]);

  const misses = missesOf(search, all);
  // Only the counts are printed, so that a set that is held out stays unseen.
  const scores = Object.entries(sets).map(
    ([name, queries]) =>
      `${name} ${queries.filter((query) => !misses.includes(query)).length}/${queries.length}`,
  );
  console.log(`Search: ${scores.join(", ")}`);
  expect(misses.length).toBeLessThanOrEqual(all.length / 10);
});

test("each pitfall's errors, pasted with other names, find it in the first three", async ({
  request,
}) => {
  const { entries } = await (await request.get("/search-index.json")).json();
  const pasted: JudgedQuery[] = entries
    .filter(({ kind }) => kind === "pitfall")
    .flatMap(({ href, errors }) =>
      errors.flatMap(({ code, message }) => {
        const text = withOtherNames(message, "zed");
        const asTscPrintsIt = `src/Card.tsx(12,5): error TS${code}: ${text}`;
        return [text, asTscPrintsIt].map((query) => ({ query, pages: [href] }));
      }),
    );
  // The forms in which these three mistakes usually appear, which their pages do not show.
  const usual = [
    [
      "omit-drops-props",
      `Property 'to' does not exist on type 'IntrinsicAttributes & Omit<LinkProps, "size">'.`,
    ],
    ["widened-tag", `Type 'string' is not assignable to type '"link" | "button"'.`],
    ["tag-at-run-time", "Type 'boolean' is not assignable to type 'true'."],
  ].map(([slug, query]) => ({ query, pages: [`/pitfalls/${slug}/`] }));
  expect(pasted.length).toBeGreaterThan(80);
  expect(missesOf(createSearch(entries), [...pasted, ...usual])).toEqual([]);
});

test("a term is found by any of its names, and the words of old pages still find them", async ({
  request,
}) => {
  const search = createSearch((await (await request.get("/search-index.json")).json()).entries);
  const queries = [
    ["what is a discriminant", "/glossary/"],
    ["cast", "/glossary/"],
    ["tag", "/glossary/"],
    ["default on the tag", "/pitfalls/default-on-tag/"],
    ["forbid the rival flags", "/learn/boolean-flags/"],
    ["OmitEach", "/pitfalls/omit-flattens-union/"],
  ].map(([query, page]) => ({ query, pages: [page] }));
  expect(missesOf(search, queries)).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    expectedErrors: /search-index/,
  });

  test("an index that fails to load can be tried again", async ({ page }) => {
    await page.route("**/search-index.json", (route) => route.abort());
    await visit(page);
    await page.getByRole("button", { name: "Search" }).tap();
    await field(page).fill("a label or an icon");
    await expect(dialog(page).getByRole("alert")).toContainText("did not load");
    await page.unroute("**/search-index.json");
    await dialog(page).getByRole("button", { name: "Try again" }).tap();
    await expect(options(page).first()).toHaveAttribute("href", "/exercises/badge-overloads/");
    await expect(field(page)).toBeFocused();
    await expectNoOverflow(page);
    await dialog(page).getByRole("button", { name: "Close search" }).tap();
    await expect(dialog(page)).toBeHidden();
  });
});
