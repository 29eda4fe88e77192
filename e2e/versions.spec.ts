import { readFileSync } from "node:fs";
import { embedPath, playgroundPath } from "../lib/learner/share/playground-link";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expectProblems, problems, setCode, wake } from "./support/editor";
import { holdBack } from "./support/hold-back";
import { button, expectCode } from "./support/playground";
import { expect, test } from "./support/test";

// 5.5 began to infer type guards, and 5.9 made the DOM's buffers stricter.
const source = `const ids: number[] = [1, null].filter((id) => id !== null);
const file = (bytes: Uint8Array) => new Blob([bytes]);
type Props = { photo?: string } | { initials?: string };
export const Avatar = (props: Props) => <span />;`;
const [ON_5_4, ON_6_0] = [[[1, 2322]], [[2, 2322]]] as [number, number][][];

const select = (page) => page.getByRole("combobox", { name: "TypeScript version" });
const OLDER = /\/engine\/\w+-5\.\d/;

function watchRequests(context) {
  const urls: string[] = [];
  context.on("request", (request) => urls.push(request.url()));
  return (pattern) => urls.filter((url) => pattern.test(url));
}

test("one link gives different errors on 5.4 and 6.0", async ({ page, context }) => {
  const requested = watchRequests(context);
  await page.goto(playgroundPath({ source }));
  await expectProblems(page, ON_6_0);
  await expect(button(page, "Fix it")).toBeVisible();
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  expect(requested(OLDER)).toEqual([]);

  await test.step("nothing from 6.0 stays while 5.4 loads", async () => {
    const release = await holdBack(page, "**/engine/types-5.4-*");
    await select(page).selectOption("5.4");
    await expect(page.getByText("Loading the compiler…")).toBeVisible();
    await expect(problems(page).getByRole("listitem")).toHaveCount(0);
    await expect(page.locator(".squiggly-error")).toHaveCount(0);
    await expect(page.getByRole("list", { name: "Findings" })).toHaveCount(0);
    release();
    await expectProblems(page, ON_5_4);
  });

  await test.step("the choice is in the draft, and in every link that is written", async () => {
    await page.reload();
    await expectProblems(page, ON_5_4);
    await expect(page.getByRole("link", { name: "Open in TS Playground" })).toHaveAttribute(
      "href",
      /\?ts=5\.4\.5&/,
    );
    await button(page, "Share").click();
    const fields = page.getByRole("dialog").getByRole("textbox");
    await expect(fields.first()).toHaveValue(/\/playground\/\?.*&ts=5\.4&/);
    await expect(fields.last()).toHaveValue(/\/embed\/\?.*&amp;ts=5\.4&amp;/);
    await page.keyboard.press("Escape");
  });

  await test.step("a preset keeps the version, and Reset returns to the link's", async () => {
    await page.getByLabel("Presets").selectOption({ index: 2 });
    await expect(page).toHaveURL(/&ts=5\.4&/);
    await expect(page.getByLabel("Presets")).not.toHaveValue("");
    await page.goBack();
    await expectProblems(page, ON_5_4);
    await button(page, "Reset").click();
    await expectProblems(page, ON_6_0);
    await button(page, "Undo reset").click();
    await expectProblems(page, ON_5_4);
  });

  await test.step("a lesson uses 6.0 again", async () => {
    await page.getByRole("banner").getByRole("link", { name: "Learn" }).click();
    await expect(select(page)).toHaveCount(0);
    const example = page.locator(":has(> [data-editor])").first();
    await setCode(example, source);
    await expectProblems(example, ON_6_0);
    await expect.poll(() => page.workers().filter((each) => OLDER.test(each.url()))).toEqual([]);
  });
});

test("a stored draft opens on its version, and a second tab follows a switch", async ({
  page,
  context,
}) => {
  const stored = readFileSync("lib/learner/progress/fixtures/storage-typescript-v1.json", "utf8");
  await page.addInitScript((json) => Object.assign(localStorage, JSON.parse(json)), stored);
  await page.goto("/playground/");
  await expectProblems(page, ON_5_4);
  const second = await context.newPage();
  await second.goto("/playground/");
  await select(second).selectOption("6.0");
  await expect(select(page)).toHaveValue("6.0");
  await expectProblems(page, []);
});

test("an official link gets the nearest version, and loads no other", async ({ page, context }) => {
  const requested = watchRequests(context);
  await page.setViewportSize({ width: 320, height: 700 });
  const path = embedPath({ source: `// @erasableSyntaxOnly\n${source}`, panel: "rules" });
  await page.goto(path.replace("&jsx", "&ts=5.3.0-dev.20230101&jsx"));
  await expect(page.getByText(/asks for TypeScript 5\.3\.0-dev.*is 5\.4\.5/)).toBeVisible();
  await expect(page.getByText("erasableSyntaxOnly is not in TypeScript 5.4")).toBeVisible();
  await expectProblems(page, [[2, 2322]]);
  await button(page, "Fix it").first().click();
  await expect(page.getByRole("region", { name: "The fix" })).toContainText("initials?: never");
  await expect(page.getByRole("link", { name: "Open in playground" })).toHaveAttribute(
    "href",
    /&ts=5\.4&/,
  );
  expect(requested(/\/engine\/(compiler-(?!5\.4)|types-(?!5\.4))/)).toEqual([]);
  await expectNoOverflow(page);
  await expectAccessible(page);

  await select(page).selectOption("5.9");
  await expectProblems(page, [[3, 2322]]);
  await expect(page.getByText("asks for TypeScript")).toHaveCount(0);
  await expect(page.getByRole("region", { name: "The fix" })).toHaveCount(0);
});

test.describe(() => {
  test.use({ expectedErrors: /Failed to load|compiler-5/ });

  test("a compiler that does not load is named, and the code is kept", async ({
    page,
    context,
  }) => {
    let isDown = true;
    await context.route(OLDER, (route) =>
      isDown ? route.fulfill({ status: 404 }) : route.continue(),
    );
    await page.goto(playgroundPath({ source, version: "5.4" }));
    await wake(page);
    await button(page, "Use TypeScript 6.0").click();
    await expectProblems(page, ON_6_0);

    await select(page).selectOption("5.4");
    await expect(page.getByText("TypeScript 5.4 did not load")).toBeVisible();
    await expect(page.getByText("Not checked.")).toBeVisible();
    await expect(problems(page).getByRole("listitem")).toHaveCount(0);
    await expectCode(page, "export const Avatar");
    isDown = false;
    await button(page, "Retry").click();
    await expectProblems(page, ON_5_4);
  });
});
