// An editor keeps its caret inside its own box. That box may be taller than the window, or partly
// behind something that stays at the bottom of it, so the page has to scroll as well.

/** An exercise's checks, the row of symbol keys, and the notices that stand above that row. */
const COVERS = ".exercise-dock, .key-row, .above-keys";

/** How much of the bottom of the window is covered, in pixels. */
function coveredHeight(host: DOMRect): number {
  const { offsetTop = 0, height = innerHeight } = window.visualViewport ?? {};
  const bottom = offsetTop + height;
  const heights = [...document.querySelectorAll(COVERS)].map((cover) => {
    const box = cover.getBoundingClientRect();
    const isInTheWay = box.height > 0 && box.left < host.right && box.right > host.left;
    const { position } = getComputedStyle(cover);
    if (!isInTheWay) return 0;
    return position === "sticky" ? box.height : position === "fixed" ? bottom - box.top : 0;
  });
  return Math.max(0, ...heights);
}

/** Scrolls whatever is around the editor, as little as it takes. `top` is from the top of the host. */
export function scrollToCaret(host: HTMLElement, top: number, height: number): void {
  const box = host.getBoundingClientRect();
  // The browser does the scrolling, because it knows of the page's header and of outer frames.
  const marker = document.createElement("span");
  Object.assign(marker.style, {
    position: "absolute",
    top: `${Math.max(0, Math.min(top, box.height - height))}px`,
    width: "1px",
    height: `${height}px`,
    scrollMarginBottom: `${coveredHeight(box) + height / 2}px`,
  });
  host.append(marker);
  marker.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  marker.remove();
}
