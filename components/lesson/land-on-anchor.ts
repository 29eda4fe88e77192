/**
 * For the document's head. A browser scrolls to an anchor only when the whole page is parsed, and
 * paints the top of the page meanwhile. This shows nothing until the anchor is there, with enough
 * below it to fill the window, and scrolls to it before that frame is painted. After a reload or
 * Back, the browser has a position of its own to return to.
 */
export const LAND_ON_ANCHOR_SCRIPT = `if (/^#[\\w-]+$/.test(location.hash) && performance.getEntriesByType("navigation")[0]?.type === "navigate") {
  const root = document.documentElement, giveUpAt = performance.now() + 3000;
  let isDone = false;
  const land = () => {
    const target = document.getElementById(location.hash.slice(1));
    const isLastTry = document.readyState !== "loading" || performance.now() > giveUpAt;
    if (isDone || !(target || isLastTry)) return;
    root.style.display = "";
    target?.scrollIntoView();
    isDone = isLastTry || scrollY + innerHeight < root.scrollHeight - 1;
    if (!isDone) root.style.display = "none";
  };
  const onFrame = () => (land(), isDone || requestAnimationFrame(onFrame));
  root.style.display = "none";
  requestAnimationFrame(onFrame);
  addEventListener("DOMContentLoaded", land);
}`;
