import { expectProblems, setCode, wake } from "./support/editor";
import { expect, test } from "./support/test";

const optionalProps = (count) =>
  `type PaymentProps = { ${Array.from({ length: count }, (_, index) => `p${index}?: string`).join("; ")} };`;

test("the home page's table follows the type", async ({ page }) => {
  await page.goto("/");
  const table = page.getByRole("group", { name: /^Truth table/ });
  const rows = table.getByRole("rowheader");

  await test.step("loose props, then exclusive ones, on the first screen", async () => {
    await expect(table.getByText("8 of 8 combinations compile")).toBeInViewport();
    await expect(table).toContainText("but 5 should not");
    await expect(rows.filter({ hasNotText: "should fail" })).toHaveText(["card", "iban", "wallet"]);
    await wake(page);
    await page.getByRole("button", { name: "Make them exclusive" }).click();
    await expect(table).toContainText("3 of 8 combinations compile");
    await expect(table).not.toContainText("should");
    // The new code is coloured, although the reader has not come to the editor.
    await expect(
      page.locator(".view-line span span").getByText("never", { exact: true }),
    ).toHaveCount(6);
  });

  await test.step("a cell shows its code and its error, from the keyboard too", async () => {
    await table.getByRole("button", { name: "Rejected as an object literal" }).first().focus();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Enter");
    await expect(table.locator("pre")).toContainText(/<\w+ \/>/);
    await expect(table).toContainText("Pass one of card, iban or wallet.");
  });

  await test.step("a leak is marked, and the filter finds it", async () => {
    await setCode(page, 'type PaymentProps = { by: "card"; last4: string } | { by: "cash" };');
    await table.getByRole("radio", { name: "Leaks" }).check();
    await expect(rows).toHaveText([/by="cash" last4 leak/]);
    await expect(table).toContainText(
      "2 of 4 combinations compile, and 1 wrong one is not caught in a variable",
    );
    await table.getByRole("radio", { name: "All" }).check();
  });

  await test.step("a type with no table says why", async () => {
    await setCode(page, "type PaymentProps = any;");
    await expect(table.getByRole("status")).toContainText("any");
    await expect(table.getByRole("table")).toHaveCount(0);
  });

  await test.step("past 1,024 rows the reader chooses props, and sees progress", async () => {
    await setCode(page, optionalProps(11));
    await expect(table).toContainText("Choose which props to vary");
    await table.getByRole("checkbox", { name: "p10" }).uncheck();
    await expect(table.getByRole("progressbar")).toBeVisible();
    await expect(table).toContainText("1,024 of 1,024 combinations compile");
  });

  await test.step("the editor's errors arrive while a large table is still being worked out", async () => {
    await setCode(page, `${optionalProps(11)}\n`);
    await expect(table.getByRole("progressbar")).toBeVisible();
    await page.keyboard.type("?");
    await expectProblems(page, [[2, 1128]]);
    await expect(table).toHaveAttribute("aria-busy", "true");
  });
});
