import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expect, test } from "./support/test";

const { fragment } = JSON.parse(
  readFileSync("lib/learner/share/fixtures/builder-link-v1.json", "utf8"),
);

function partsOf(page: Page) {
  const results = page.getByRole("region", { name: "Your code" });
  return {
    results,
    code: results.locator("pre"),
    button: (name: string) => page.getByRole("button", { name, exact: true }),
    field: (name: string) => page.getByLabel(name, { exact: true }),
    output: (name: string) => page.getByRole("radio", { name }),
  };
}

test("a reader goes from a pasted interface to checked code", async ({ page }) => {
  const { results, code, button, field, output } = partsOf(page);
  await page.goto("/builder/");

  await test.step("the example says where each pattern stands", async () => {
    await expect(results).toContainText("Matches your rules in all 16 combinations.");
    // Colours come with the page's scripts, so from here on its controls work.
    await expect(code.locator("[class^=token-]").first()).toBeVisible();
    await output("Boolean flags Does not fit").check();
    await expect(results).toContainText("Your rules do not depend on any flag");
    await output("Overloads Leaks").check();
    await page.getByRole("radio", { name: "Differences" }).check();
    await expect(results).toContainText("Of 16 combinations, 4 are not caught in a variable.");
    await expect(results.locator("tbody tr")).toHaveCount(4);
    await expectAccessible(page);
    await output("Never padding").check();
  });

  await test.step("a paste that does not parse is kept, and one that does is read", async () => {
    await button("Paste a type").click();
    const box = page.getByLabel("An interface, a union");
    await box.fill("interface AvatarProps {\n  src?: ;\n}");
    await button("Fill in the form").click();
    await expect(box).toHaveAccessibleDescription("Line 2: Type expected.");
    await box.fill(`type Size = 'small' | 'large'
      interface AvatarProps { size: Size; src?: string; 'data-"x"'?: number; icon?: ReactNode }`);
    await button("Fill in the form").click();
    await expect(page.getByText("Read 4 props")).toContainText("Removed 2 earlier rules");
    await expect(results).toContainText("add a rule");
  });

  await test.step("a rule gives formatted code that the compiler has tested", async () => {
    await button("Add a rule").click();
    await expect(field("Kind of rule 1")).toBeFocused();
    await button("Add a choice").click();
    await expect(results).toContainText("Matches your rules in all 8 combinations.");
    await expect(code).toContainText('import type { ReactNode } from "react";');
    await expect(code).toContainText('type Size = "small" | "large";');
    await expect(code).toContainText(`| { src?: never; 'data-"x"': number; icon?: never }`);
    await output("Runtime check Matches").check();
    await page.getByRole("radio", { name: "All", exact: true }).check();
    await expect(results.getByRole("table")).toContainText("Received: src, icon.");
  });

  await test.step("mistakes get a message at the field", async () => {
    await button("Add a rule").click();
    await field("Kind of rule 2").selectOption("requires");
    await expect(field("Kind of rule 2")).toHaveAccessibleDescription(
      /contradicts rule 1: src can never be passed/,
    );
    await field("Name of prop 4").fill("src");
    await field("Type of prop 1").fill("string; admin: true");
    await expect(field("Name of prop 4")).toHaveAccessibleDescription(/already a prop named src/);
    await expect(field("Type of prop 1")).toHaveAccessibleDescription(/exactly one type/);
    await button("Go to the field").click();
    await expect(field("Name of prop 4")).toBeFocused();
    await expectAccessible(page);
  });

  await test.step("Back and Forward undo and redo", async () => {
    await button("TextField").click();
    await expect(code).toContainText("assertTextFieldProps");
    await expect(page.getByText("Read 4 props")).toHaveCount(0);
    await page.goBack();
    await expect(field("Type of prop 1")).toHaveValue("string; admin: true");
    await page.goForward();
    await output("Never padding").check();
    await expect(code).toContainText("export type TextFieldProps");
  });

  await test.step("the playground opens the code, and Back returns to it", async () => {
    await page.getByRole("link", { name: "Open in playground" }).click();
    await expect(page).toHaveURL(/\/playground\/\?.*type=TextFieldProps.*#code\//);
    await page.goBack();
    await expect(code).toContainText("export type TextFieldProps");
  });
});

test("a link holds the state, on a phone too", async ({ page }) => {
  const { results, field, output } = partsOf(page);
  await page.setViewportSize({ width: 360, height: 740 });

  await test.step("a link that is cut short says so", async () => {
    await page.goto(`/builder/${fragment.slice(0, -20)}`);
    await expect(page.getByRole("main").getByRole("alert")).toContainText("cut short");
  });

  await test.step("a version 1 link opens", async () => {
    await page.goto(`/builder/${fragment}`);
    await expect(field("Name of prop 3")).toHaveValue("file");
    await expect(output("XOR")).toBeChecked();
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  });

  await test.step("an edit outlasts the skip link and a reload", async () => {
    await field("Name of prop 3").fill("upload");
    await output("Never padding").check();
    const edited = page.url();
    await page.getByRole("link", { name: /skip/i }).press("Enter");
    await expect(page).toHaveURL(edited);
    await page.reload();
    await expect(field("Name of prop 3")).toHaveValue("upload");
    await expect(results).toContainText("Matches your rules in all 128 combinations.");
    await expectNoOverflow(page);
  });
});

test("rules on a value are stated, pasted and kept between visits", async ({ page }) => {
  const { results, code, button, field, output } = partsOf(page);
  const menu = (name: string) => page.getByRole("banner").getByRole("link", { name, exact: true });
  await page.goto("/builder/");
  await expect(code.locator("[class^=token-]").first()).toBeVisible();

  await test.step("a value requires a prop, and a second rule contradicts that", async () => {
    await button("Alert").click();
    await expect(code).toContainText('| { tone: "error"; onRetry: () => void }');
    await expect(results).toContainText("Matches your rules in all 8 combinations.");
    await button("Add a rule").click();
    await field("Kind of rule 2").selectOption("only");
    await expect(field("Kind of rule 2")).toHaveAccessibleDescription(
      /contradicts rule 1: tone="error" can never be passed/,
    );
    await field("Rule 2, condition 1, value 1").selectOption('"error"');
    await expect(code).toContainText('| { tone?: "info" | "warning"; onRetry?: never }');
    await expectAccessible(page);
  });

  await test.step("a union from a chat fills in its props and its rules", async () => {
    await button("Paste a type").click();
    await page.getByLabel("An interface, a union").fill(`\`\`\`tsx
      import type { Locale } from "./locale";
      type PickerProps = { locale?: Locale } & (
        | { mode: “single”; value: Date; maxDays?: never }
        | { mode: “range”; value: Date[]; maxDays?: number });
      \`\`\``);
    await button("Fill in the form").click();
    const notice = page.getByRole("status").filter({ hasText: "Read 4 props and 3 rules" });
    await expect(notice).toContainText("agree with what you pasted in all 8 combinations");
    await expect(notice).toContainText(/Not carried over.*Locale/);
    await expect(code).toContainText('| { mode: "range"; value: Date[]; maxDays?: number }');
    await field("Type in rule 2").fill("[Date, Date]");
    await expect(code).toContainText("value: [Date, Date]");
  });

  await test.step("the work is there after leaving by the menu", async () => {
    await menu("Patterns").click();
    await expect(page).toHaveURL(/\/patterns\//);
    await menu("Builder").click();
    await expect(field("Type in rule 2")).toHaveValue("[Date, Date]");
    await expect(page).toHaveURL(/#rules\//);
  });

  await test.step("a link wins, and replaces the draft only when told to", async () => {
    await page.goto(`/builder/${fragment}`);
    await field("Name of prop 3").fill("upload");
    await button("Open my draft").click();
    await expect(field("Type in rule 2")).toHaveValue("[Date, Date]");
    await page.goBack();
    await expect(field("Name of prop 3")).toHaveValue("upload");
    await button("Make this my draft").click();
    await page.goto("/builder/");
    await expect(field("Name of prop 3")).toHaveValue("upload");
    await expect(output("XOR")).toBeChecked();
  });
});
