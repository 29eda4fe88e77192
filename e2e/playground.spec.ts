import lz from "lz-string";
import { playgroundPath } from "../lib/learner/share/playground-link";
import { readCompilerCases } from "../lib/testing/cases";
import { ruleFixture } from "../lib/testing/rule-fixture";
import { expectAccessible, expectNoOverflow } from "./support/accessibility";
import { expectProblems, setCode, visibleCode, wake } from "./support/editor";
import { button, expectCode, openCode, output } from "./support/playground";
import { expect, test } from "./support/test";

const OPTIONAL = "type Props = { a?: string };\nconst props: Props = { a: undefined };";
const TWO_TYPES = `${OPTIONAL}\ntype Other = { b: 1 } | { c: 2 };`;

test("every compiler case shows exactly its marked errors, and libraries load on import", async ({
  page,
}) => {
  const packs: string[] = [];
  page.on("request", (request) => packs.push(...(/types-type-fest/.exec(request.url()) ?? [])));
  await page.goto("/playground/");
  await wake(page);
  expect(packs).toEqual([]);

  for (const { name, source, errors } of readCompilerCases()) {
    await test.step(name, async () => {
      await openCode(page, source);
      await expectProblems(
        page,
        errors.map(({ line, code }) => [line, code]),
      );
    });
  }

  await openCode(
    page,
    `import type { XOR } from "ts-xor";
import type { RequireExactlyOne } from "type-fest";
import { object } from "yup";
const a: XOR<{ a: 1 }, { b: 2 }> = { a: 1, b: 2 };
const b: RequireExactlyOne<{ a: 1; b: 2 }> = { a: 1, b: 2 };`,
  );
  await expectProblems(page, [
    [4, 2322],
    [5, 2322],
  ]);
  await expect(page.getByText("yup is not available here")).toBeVisible();
});

test("write, format, share, and open links without losing the draft", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("/playground/");
  const exact = page.getByRole("switch", { name: "exactOptionalPropertyTypes" });
  const subject = page.getByLabel("Type or component");
  const dialog = page.getByRole("dialog");
  let link = "";

  await test.step("the starter has a rule, and its table is one click away", async () => {
    await expect(page.getByText("Pass exactly one of initials or emoji.")).toBeVisible();
    await button(page, "Full table").click();
    await expect(page.getByText(/2 of 4/)).toBeVisible();
    await expect(page.getByText(/^TypeScript \d+\.\d+/)).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("format and switches", async () => {
    await setCode(page, "const = ;");
    await button(page, "Format").click();
    await expect(page.getByText(/not formatted, because line 1/)).toBeVisible();
    await setCode(page, TWO_TYPES.replaceAll(" = ", "="));
    await button(page, "Format").click();
    await expectCode(page, TWO_TYPES);
    await expectProblems(page, []);
    await exact.check();
    await expectProblems(page, [[2, 2375]]);
  });

  await test.step("Share copies the code, options, panel and type", async () => {
    await subject.selectOption("Props");
    await page.getByRole("radio", { name: "Console" }).check();
    await button(page, "Share").click();
    await expect(dialog).toContainText("Link copied");
    await expect(dialog.getByLabel("Embed in")).toHaveValue(/^<iframe src=".*\/embed\/\?v=1-/);
    await expectAccessible(page);
    link = await page.evaluate(() => navigator.clipboard.readText());
    await page.keyboard.press("Escape");
    await expect(button(page, "Share")).toBeFocused();

    await exact.uncheck();
    await setCode(page, "// my own draft");
    await page.goto(`${link}).`);
    await expectProblems(page, [[2, 2375]]);
    await expect(page.getByRole("radio", { name: "Console" })).toBeChecked();
    await expect(output(page)).toBeHidden();
    await page.getByRole("radio", { name: "Truth table" }).check();
    await expect(subject).toHaveValue("Props");
  });

  await test.step("edits, presets, back and forward", async () => {
    await page.getByRole("link", { name: "Skip to content" }).press("Enter");
    await setCode(page, "// my change to theirs");
    await page.getByLabel("Presets").selectOption("Discriminant");
    await expectCode(page, "UploadProps");
    await page.getByRole("banner").getByRole("link", { name: "Playground" }).click();
    await expectCode(page, "// my own draft");
    await expect(exact).not.toBeChecked();
    await page.goBack();
    await expectCode(page, "UploadProps");
    await page.goBack();
    await expectCode(page, "// my change to theirs");
    await button(page, "Reset").click();
    await expectCode(page, TWO_TYPES);
    await page.goForward();
    await expectCode(page, "UploadProps");
  });

  async function paste(address: string) {
    await button(page, "Open a link").click();
    await dialog.getByRole("textbox").fill(address);
    await page.keyboard.press("Enter");
  }

  await test.step("an official link, pasted", async () => {
    const code = `// @exactOptionalPropertyTypes: true\r\n// @declaration: true\r\n${OPTIONAL}`;
    await paste(
      `https://www.typescriptlang.org/play?target=1#code/${lz.compressToEncodedURIComponent(code)}`,
    );
    await expectProblems(page, [[4, 2375]]);
    await expect(page.locator(".squiggly-error")).toBeVisible();
    await expect(page.getByText("not supported here")).toContainText(
      "target=1, @declaration: true",
    );
    await expect(exact).toBeChecked();
    const out = page.getByRole("link", { name: "Open in TS Playground" });
    await expect(out).toHaveAttribute(
      "href",
      /^https:\/\/www\.typescriptlang\.org\/play\/\?.*jsx=4#code\//,
    );
  });

  await test.step("cut and oversized links are refused", async () => {
    await paste(link.slice(0, -20));
    await expect(page.getByRole("main").getByRole("alert")).toContainText("cut short");
    expect(await visibleCode(page)).toBe("");
    await paste(playgroundPath({ source: "a".repeat(300_000) }));
    await expect(page.getByRole("main").getByRole("alert")).toContainText("more than 200 KB");
    await button(page, "Back to your draft").click();
    await expectCode(page, "// my own draft");
  });

  await test.step("a long link warns, and oversized code has none", async () => {
    await setCode(page, `// ${Array.from({ length: 900 }, (_, n) => n * 7919).join(" ")}`);
    await button(page, "Share").click();
    await expect(dialog).toContainText("chat tools may cut");
    await page.keyboard.press("Escape");
    await setCode(page, `// ${"a".repeat(100)}\n`.repeat(2100));
    await button(page, "Share").click();
    await expect(dialog).toContainText("at most 200 KB");
  });
});

test("a pasted component shows its rules and findings, though its imports are missing", async ({
  page,
}) => {
  await page.goto("/playground/");
  await setCode(page, ruleFixture("upload-field"));
  const view = page.getByRole("group", { name: "Rules of UploadFieldProps" });
  const finding = view.getByRole("list", { name: "Findings" }).getByRole("listitem");

  await expect(view.getByRole("list", { name: "Rules" }).getByRole("listitem")).toContainText([
    "Pass exactly one of label or aria-label.",
    "With multiple, value is File[]",
  ]);
  await expect(view).toContainText(
    "cannot be confirmed, because it depends on Layout.Grid and Layout.List",
  );
  await expect(finding).toContainText(["upload compiles with action"]);
  await expect(page.getByText(/not available here/)).toHaveCount(1);
  await expectProblems(page, []);
  await expectAccessible(page);

  await test.step("the witness goes into the code", async () => {
    await setCode(page, "type Props = { a: string; b: never } | { b: string; a?: never };");
    const other = page.getByRole("group", { name: "Rules of Props" });
    await expect(other).toContainText("write b?: never");
    await button(other, "Insert this call").click();
    await expect(other).toContainText("Added at line 3.");
    await expectProblems(page, [[3, 2322]]);
  });

  await test.step("a link that names a type still opens on its table", async () => {
    await page.goto(playgroundPath({ source: TWO_TYPES, subject: "Other" }));
    await expect(page.getByRole("group", { name: "Truth table of Other" })).toContainText("3 of 4");
  });
});

test("an official link opens with only its host changed, and fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(`/play?exactOptionalPropertyTypes=true#src=${encodeURIComponent(OPTIONAL)}`);
  await expect(page).toHaveURL(/\/playground\//);
  await expectProblems(page, [[2, 2375]]);
  await expectNoOverflow(page);
});
