import type { Page } from "@playwright/test";
import { readGlossary, readTerm } from "../lib/course/glossary/read-glossary";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { wake } from "./support/editor";
import { expect, test } from "./support/test";

const termOn = (page: Page, slug: string) => page.locator(`[data-tip="tip-${slug}"]`);
const definition = readTerm("discriminant").definition.replaceAll("`", "");

async function visit(page: Page) {
  await page.goto("/pitfalls/nested-tag/");
  await wake(page.getByRole("region", { name: "The problem" }));
  await page.getByRole("heading", { level: 1 }).scrollIntoViewIfNeeded();
}

test("a term's first use shows its definition, and leads to the glossary", async ({ page }) => {
  await visit(page);
  const term = termOn(page, "discriminant");
  const tip = page.getByRole("tooltip");
  await expect(term).toHaveCount(1);
  await expect(term).toHaveAccessibleDescription(definition);

  await test.step("on hover, where the pointer can follow it, and nothing moves", async () => {
    const before = await page.getByRole("main").boundingBox();
    await term.hover();
    await expect(tip).toContainText(definition);
    await tip.hover();
    await expectAccessible(page);
    await expect(tip).toBeVisible();
    expect(await page.getByRole("main").boundingBox()).toEqual(before);
    await page.mouse.move(0, 0);
    await expect(tip).toBeHidden();
  });

  await test.step("on focus, until Escape or the next Tab", async () => {
    await term.focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Shift+Tab");
    await expect(tip).toContainText(definition);
    await page.keyboard.press("Escape");
    await expect(tip).toBeHidden();
    await expect(term).toBeFocused();
  });

  await test.step("Enter opens the entry, which links to its lesson", async () => {
    await page.keyboard.press("Enter");
    const entry = page.locator("#discriminant");
    await expect(entry).toBeInViewport();
    await expect(entry).toContainText("Also called: tag");
    await expect(page.getByRole("heading", { level: 2 })).toHaveCount(readGlossary().length);
    await expect(page.locator("#literal-type").getByRole("list")).toContainText("TS2322");
    await expectAccessible(page);
    await entry.locator('a[href^="/learn/"]').click();
    await expect(page).toHaveURL(/\/learn\/discriminant\/#/);
    await termOn(page, "discriminant").first().hover();
    await expect(tip).toContainText(definition);
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a tap opens a definition inside the screen, and another closes it", async ({ page }) => {
    await visit(page);
    const term = termOn(page, "discriminant");
    const tip = page.getByRole("tooltip");
    for (const closer of [term, page.getByRole("heading", { level: 1 })]) {
      await term.tap();
      await expect(tip).toBeInViewport({ ratio: 1 });
      await expectNoOverflow(page);
      await closer.tap();
      await expect(tip).toBeHidden();
    }
    await term.tap();
    await tip.getByRole("link").tap();
    await expect(page.locator("#discriminant")).toBeInViewport();
    await expectNoOverflow(page);
  });
});
