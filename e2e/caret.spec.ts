import type { Locator, Page } from "@playwright/test";
import { embedPath, playgroundPath } from "../lib/learner/share/playground-link";
import { focusEditor, paste, setCode, wake } from "./support/editor";
import { expect, test } from "./support/test";

const comments = (count: number) =>
  Array.from({ length: count }, (_, n) => `// ${n + 1}`).join("\n");

/** Whether the editor's own code is what shows at the caret, in the window and behind nothing. */
async function expectCaretInView(editor: Locator) {
  const isInView = () =>
    editor.evaluate((box) => {
      const { left, top, bottom } = (
        box.querySelector(".cursor") ?? getSelection().getRangeAt(0)
      ).getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) =>
        box.contains(document.elementFromPoint(left + 1, y)),
      );
    });
  await expect.poll(isInView).toBe(true);
}

async function moveThroughLongCode(page: Page, scope: Page | Locator) {
  const editor = await wake(scope);
  await setCode(scope, comments(50));
  await expectCaretInView(editor);
  for (const key of ["ControlOrMeta+Home", ...Array(32).fill("ArrowDown"), "ControlOrMeta+End"]) {
    await page.keyboard.press(key);
    await expectCaretInView(editor);
  }
  // Errors make the Problems list grow, which takes room from an editor that fills its panel.
  await page.keyboard.press("Enter");
  await paste(scope, "one;\ntwo;\nthree;\nfour;");
  await expect(scope.locator('[data-line="54"]').first()).toBeAttached();
  await expectCaretInView(editor);
}

const PLACES = {
  "an exercise": "/exercises/post-block-rest/",
  "a lesson": "/learn/xor/",
  "the playground": "/playground/",
  "an embed": embedPath({ source: "// Start" }),
};

for (const [device, options] of Object.entries({
  "a laptop": { viewport: { width: 1280, height: 800 } },
  "a phone": { viewport: { width: 360, height: 480 }, hasTouch: true, isMobile: true },
})) {
  test.describe(`on ${device}`, () => {
    test.use(options);

    test("the caret stays in view", async ({ page }) => {
      for (const [place, path] of Object.entries(PLACES)) {
        await test.step(place, async () => {
          await page.goto(path);
          const isLesson = path.startsWith("/learn/");
          await moveThroughLongCode(page, isLesson ? page.locator("[data-example]").first() : page);
        });
      }
    });

    test("long line numbers fit in the gutter, clear of its edge", async ({ page }) => {
      await page.goto(playgroundPath({ source: comments(120) }));
      await (await focusEditor(page)).press("ControlOrMeta+End");
      const number = page.locator(".line-numbers, .cm-gutterElement").filter({ hasText: /^119$/ });
      const { left, right } = await number.evaluate((element) => {
        const range = document.createRange();
        range.selectNodeContents(element);
        const [text, box] = [range, element.closest(".editor")].map((each) =>
          each.getBoundingClientRect(),
        );
        return { left: text.left - box.left, right: text.right - box.left };
      });
      expect(left).toBeGreaterThan(4);
      expect(right).toBeLessThan(40);
    });
  });
}

test("the hint on leaving an editor covers no text", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto("/exercises/post-block-rest/");
  await focusEditor(page);
  const hint = page.locator(".editor-way-out");
  const [box, list] = await Promise.all([
    hint.boundingBox(),
    page.getByRole("list", { name: "Problems" }).boundingBox(),
  ]);
  // The first 4 pixels of a line are space above its letters.
  expect(box.y + box.height).toBeLessThanOrEqual(list.y + 4);

  const isOverChecks = await hint.evaluate((badge: HTMLElement) => {
    scrollBy(0, badge.getBoundingClientRect().top - (innerHeight - 100));
    badge.style.pointerEvents = "auto";
    const { x, y } = badge.getBoundingClientRect();
    return !document.elementFromPoint(x + 5, y + 5).closest(".exercise-dock");
  });
  expect(isOverChecks).toBe(false);
});
