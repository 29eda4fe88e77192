import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { exerciseFile, setCode, wake } from "./support/editor";
import { expect, test } from "./support/test";

test("home, a lesson, exercises and progress have no axe violations", async ({ page }) => {
  test.slow();
  await page.goto("/");
  await wake(page);
  await page.getByRole("button", { name: "Make them exclusive" }).click();
  await page.getByRole("button", { name: "Rejected as JSX attributes" }).first().click();
  await page.getByText("Choose props").click();
  await expect(page.locator("td pre")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Start the course" }).click();
  await wake(page.locator("[data-example]").first());
  await expectAccessible(page);

  await page.goto("/exercises/button-flags/");
  await setCode(page, exerciseFile("button-flags", "wrong/flag-required.tsx"));
  await expect(page.getByText("No member of your type accepts this valid call.")).toBeVisible();
  await page.getByRole("button", { name: /Show hint/ }).click();
  await page.getByRole("button", { name: "Show the solution" }).click();
  await expect(page.getByRole("group", { name: "Solution" })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Progress", exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Your progress");
  await expectAccessible(page);
});

test.describe("the 404 page", () => {
  test.use({ expectedErrors: /404/ });

  test("has no axe violations", async ({ page }) => {
    await page.goto("/nowhere/");
    await expectAccessible(page);
  });
});

test.describe("at 200% zoom with reduced motion", () => {
  test.use({
    viewport: { width: 640, height: 360 },
    deviceScaleFactor: 2,
    reducedMotion: "reduce",
  });

  test("nothing overflows or animates, the wheel passes editors, and the menus work", async ({
    page,
  }) => {
    await page.goto("/learn/never-padding/");
    const editor = await wake(page.locator("[data-example]").first());
    await expectNoOverflow(page);
    await expect(page.locator(".mark").first()).toHaveCSS("transition-duration", "0s");

    await editor.hover();
    const before = await page.evaluate(() => scrollY);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);

    await page.getByRole("button", { name: /^Lessons/ }).click();
    await page
      .getByRole("navigation", { name: "Course" })
      .getByRole("link", { name: "Overloads" })
      .click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Overloads");
  });
});

test("the theme follows the system until the reader chooses, and editors follow the theme", async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/");
  await wake(page);
  const editor = page.locator(".monaco-editor[role=code]");
  await expect(editor).toHaveClass(/vs-dark/);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await expect(editor).not.toHaveClass(/vs-dark/);
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("a lesson prints in light colours, as plain code, without the site around it", async ({
  page,
}) => {
  await page.goto("/learn/impossible-states/");
  const example = page.locator("[data-example]").first();
  await setCode(example, "// my edit");
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(example.locator(".editor-still")).toHaveText("// my edit");
  await expect(example.locator(".editor-still")).toBeVisible();
  await expect(example.locator(".editor-host")).toBeHidden();
  await expect(page.getByRole("navigation")).toHaveCount(0);
});
