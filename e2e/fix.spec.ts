import { readFileSync } from "node:fs";
import { playgroundPath } from "../lib/learner/share/playground-link";
import { expectAccessible } from "./support/accessibility";
import {
  expectProblems,
  focusEditor,
  paste,
  problems,
  setCode,
  visibleCode,
  wake,
} from "./support/editor";
import { button, expectCode } from "./support/playground";
import { expect, test } from "./support/test";

const LOOSE = readFileSync("e2e/fixtures/loose-component.txt", "utf8");

test("a pasted component shows its rule, is fixed with one click, and then rejects the wrong call", async ({
  page,
}) => {
  await page.goto("/playground/");
  await setCode(page, LOOSE);
  await expect(page.getByText("target has no effect without href")).toBeVisible();
  await expectProblems(page, []);

  await button(page, "Fix it").click();
  const result = page.getByRole("region", { name: "The fix" });
  await expect(result.getByRole("heading")).toBeFocused();
  await expect(result.locator("ins", { hasText: "target?: never;" })).toHaveCount(1);
  await expect(result.getByRole("row").filter({ hasText: "changed" })).toHaveCount(2);
  await expect(page.getByText("InboxRow has 1 rule.", { exact: true })).toBeVisible();
  await expectProblems(page, []);
  await expectAccessible(page);

  await button(result, "Undo").click();
  await expect(result).toBeHidden();
  await expect(page.getByText("target has no effect without href")).toBeVisible();
  await button(page, "Fix it").and(page.locator("[aria-disabled=false]")).click();
  await expect(result).toBeVisible();

  const keyboard = await focusEditor(page);
  await keyboard.press("ControlOrMeta+End");
  await paste(
    page,
    '<InboxRow sender="A" href="/a" target="_blank" />;\n<InboxRow sender="A" target="_blank" />;',
  );
  await expect(problems(page).getByRole("listitem")).toHaveText([/target requires href/]);
});

async function openLooseComponent(page) {
  await page.goto("/");
  await page.getByRole("link", { name: "Paste your own component" }).click();
  await expect(page.getByRole("heading", { name: "Playground" })).toBeVisible();
  await wake(page);
}

test("the home page leads to a loose component, a quick fix makes it strict, and one undo takes that back", async ({
  page,
}) => {
  await openLooseComponent(page);
  await expectCode(page, "interface TagProps");
  const before = await visibleCode(page);
  const keyboard = await focusEditor(page);
  await keyboard.press("ControlOrMeta+.");
  await expect(page.getByText("There is no quick fix on this line.")).toBeVisible();

  await page.locator(".view-line", { hasText: "target?:" }).click();
  await keyboard.press("ControlOrMeta+.");
  await expect(page.getByText(/The call on line \d+ is now an error/)).toBeVisible();
  await expect(problems(page).getByRole("listitem")).toHaveText([/target requires href/]);

  await keyboard.press("ControlOrMeta+z");
  await expect.poll(() => visibleCode(page)).toBe(before);
  await expect(page.getByRole("region", { name: "The fix" })).toBeHidden();
});

test("a finding whose fix would break the body says so, and offers no button", async ({ page }) => {
  const source = `type Props = { photo: string; alt?: string } | { letters: string };
export const Face = (props: Props) => <b>{"photo" in props ? props.photo.trim() : props.letters}</b>;`;
  await page.goto(playgroundPath({ source }));
  await expect(
    page.getByText("With the stricter type, line 2 would no longer compile"),
  ).toBeVisible();
  await expect(button(page, "Fix it")).toBeHidden();
});

test("a lightbulb marks the caret's line if it has a fix, and a click applies it", async ({
  page,
}) => {
  await openLooseComponent(page);
  await expect(button(page, "Fix it")).toBeVisible();
  const bulb = page.locator(".lightbulb");
  await page.locator(".view-line", { hasText: "target?:" }).click();
  await expect(bulb).toBeVisible();
  await page.locator(".view-line", { hasText: /^\}$/ }).first().click();
  await expect(bulb).toBeHidden();

  await page.locator(".view-line", { hasText: "target?:" }).click();
  await bulb.click();
  await expectCode(page, "target?: never");
  await expect(bulb).toBeHidden();
});

test("errors are listed while the worker that finds rules and fixes is stuck", async ({ page }) => {
  await page.goto(playgroundPath({ source: LOOSE }));
  await expect(button(page, "Fix it")).toBeVisible();
  expect(page.workers()).toHaveLength(2);
  // From now on, each message holds that worker for good.
  await page.workers()[1].evaluate(() =>
    addEventListener("message", () => {
      for (;;);
    }),
  );
  await setCode(page, "export const count: number = 1;\nexport type Props = { a: 1 };");
  await expectProblems(page, []);
  await expect(page.getByRole("group", { name: /^Rules of/ })).toHaveAttribute("aria-busy", "true");
  await setCode(page, 'export const count: number = "1";\nexport type Props = { a: 1 };');
  await expectProblems(page, [[1, 2322]]);
});
