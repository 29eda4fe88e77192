import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expect, test } from "./support/test";

const MAIN = ["Learn", "Practice", "Patterns", "Pitfalls", "Playground"];
const ALL = [...MAIN, "Builder", "Workshop", "Progress"];

test("every section is in the top navigation, at every width", async ({ page }) => {
  await page.goto("/pitfalls/");
  const nav = page.getByRole("navigation", { name: "Site" });
  const links = nav.getByRole("link");
  await expect(links).toHaveText(ALL);
  await expect(nav.locator("[aria-current]")).toHaveText("Pitfalls");

  for (const [width, name, shown] of [
    [768, "More", MAIN],
    [1024, "More", MAIN],
    [320, "Menu", []],
  ] as const) {
    await page.setViewportSize({ width, height: 740 });
    const button = nav.getByRole("button", { name });
    await expect(links).toHaveText([...shown]);
    await expectNoOverflow(page);
    await button.click();
    await expect(links).toHaveText(ALL);
    await expectAccessible(page);
    await links.last().press("Escape");
    await expect(button).toBeFocused();
    await expect(links).toHaveText([...shown]);
    await button.click();
    await page.mouse.click(2, 700);
    await expect(links).toHaveText([...shown]);
  }
});
