import type { Page } from "@playwright/test";
import { setTimeout as wait } from "node:timers/promises";
import { timeAction } from "./probes";

/** Pauses between edits, so that some land while a truth table is being worked out. */
const PAUSES = [150, 350, 600, 900, 450];

export async function replaceText(page: Page, editor: string, text: string): Promise<void> {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.locator(editor).click({ position: { x: 200, y: 20 } });
  await page.evaluate((code) => navigator.clipboard.writeText(code), text);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

export async function putCaretAfter(
  page: Page,
  editor: string,
  text: string,
  words: string,
): Promise<void> {
  const lines = text.slice(0, text.indexOf(words) + words.length).split("\n");
  await page
    .locator(editor)
    .locator("textarea:not([hidden]), .native-edit-context")
    .first()
    .focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ArrowLeft");
  for (let line = 1; line < lines.length; line += 1) await page.keyboard.press("ArrowDown");
  for (let column = 0; column < (lines.at(-1)?.length ?? 0); column += 1)
    await page.keyboard.press("ArrowRight");
}

/** Types a letter, after which the selector must stop matching, then deletes it, and so on. */
export async function timeEdits(
  page: Page,
  selector: string,
  count: number,
  pauses = PAUSES,
): Promise<number[]> {
  await page.locator(selector).first().waitFor({ timeout: 60_000 });
  const times: number[] = [];
  for (let edit = 0; edit < count; edit += 1) {
    await wait(pauses[edit % pauses.length]);
    const isUndo = edit % 2 === 1;
    times.push(
      await timeAction(page, selector, isUndo, () =>
        page.keyboard.press(isUndo ? "Backspace" : "x"),
      ),
    );
  }
  return times;
}

/** The length of each task that blocked the page for over 50 ms while a line was typed. */
export async function longTasksWhileTyping(page: Page): Promise<number[]> {
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ArrowRight");
  await page.evaluate(() => (window.probes.longTasks = []));
  await page.keyboard.type('\n<ShippingLabel via="courier" street={saved.street} counter={3} />;', {
    delay: 120,
  });
  await wait(1000);
  return page.evaluate(() => window.probes.longTasks);
}
