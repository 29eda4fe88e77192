import { BASE_PATH } from "../site/base-path";

const MAX_WAIT_FOR_ANCHOR_MS = 3000;
const MAX_WAIT_FOR_FONTS_MS = 250;

/**
 * For the document's head. It shows nothing until the page can be shown as it will stay.
 *
 * A browser scrolls to an anchor only when the whole page is parsed, and paints the top meanwhile.
 * This waits until the anchor is there, with enough below it to fill the window, and scrolls to it
 * before that frame is painted. When the browser does go to the anchor, it takes the focus from a
 * reader who is already typing, so this gives it back.
 *
 * A lesson also waits briefly for its fonts, which share the line with
 * the compiler and would rewrap the text. After a reload or Back, the browser restores its position.
 */
export function firstFrameScript(fontFamilies: string[]): string {
  const fonts = JSON.stringify(fontFamilies.map((list) => `1em ${list.split(",")[0]}`));
  return `if (performance.getEntriesByType("navigation")[0]?.type === "navigate") {
  const root = document.documentElement, giveUpAt = performance.now() + ${MAX_WAIT_FOR_ANCHOR_MS};
  const anchor = /^#([\\w-]+)$/.exec(location.hash)?.[1];
  let needsFonts = location.pathname.startsWith("${BASE_PATH}/learn/"), isDone = !anchor && !needsFonts;
  const show = () => {
    const target = anchor && document.getElementById(anchor);
    const isLastTry = !anchor || document.readyState !== "loading" || performance.now() > giveUpAt;
    if (isDone || needsFonts || !(target || isLastTry)) return;
    root.style.display = "";
    target?.scrollIntoView();
    isDone = isLastTry || scrollY + innerHeight < root.scrollHeight - 1;
    if (!isDone) root.style.display = "none";
  };
  const onFrame = () => (show(), isDone || requestAnimationFrame(onFrame));
  if (!isDone) root.style.display = "none", requestAnimationFrame(onFrame);
  addEventListener("DOMContentLoaded", show);
  if (anchor) addEventListener("DOMContentLoaded", () => {
    const focused = document.activeElement, untilActed = new AbortController();
    if (focused === document.body) return;
    const settings = { capture: true, signal: untilActed.signal }, end = () => untilActed.abort();
    focused.addEventListener("blur", () => (end(), focused.focus({ preventScroll: true })), settings);
    for (const type of ["pointerdown", "keydown"]) addEventListener(type, end, settings);
    setTimeout(end, 500);
  });
  if (needsFonts) Promise.race([
    Promise.allSettled(${fonts}.map(async (font) => document.fonts.load(font))),
    new Promise((resolve) => setTimeout(resolve, ${MAX_WAIT_FOR_FONTS_MS})),
  ]).then(() => (needsFonts = false, document.hidden && show()));
}`;
}
