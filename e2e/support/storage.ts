import type { Page } from "@playwright/test";

/**
 * Notes what is in storage at the instant that an element first holds some text. A reload that
 * follows at once finds only this, whereas a real reload usually comes too late to tell.
 * Call it before the page loads. The result reads the note.
 */
export async function noteStorageWhenShown(page: Page, selector: string, text: string) {
  await page.addInitScript(
    ([selector, text]) => {
      new MutationObserver((_, observer) => {
        if (!document.querySelector(selector)?.textContent.includes(text)) return;
        globalThis.notedStorage = { ...localStorage };
        observer.disconnect();
      }).observe(document, { subtree: true, childList: true, characterData: true });
    },
    [selector, text],
  );
  return () => page.evaluate(() => globalThis.notedStorage);
}
