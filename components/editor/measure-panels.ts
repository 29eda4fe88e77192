/**
 * For the document's head. A panel that has never been on screen has no height of its own, which
 * spares the start their layout. On the first scroll, before it is painted, all are laid out once.
 * The browser remembers their real heights from then on, so nothing shifts under the pointer.
 * Arriving at an anchor is part of the start, unless a track's excerpt has moved the anchor.
 */
export const MEASURE_PANELS_SCRIPT = `{
  const root = document.documentElement, widths = new WeakMap();
  const panels = document.getElementsByClassName("skips-off-screen");
  let hasActed = false;
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => (hasActed = true), true);
  addEventListener("scroll", () => {
    if (!scrollY || [...panels].every((panel) => widths.get(panel) === innerWidth)) return;
    const target = document.getElementById(location.hash.slice(1)), top = target?.getBoundingClientRect().top;
    const isArrivalAtAnchor = top >= 0 && top < 130 && !hasActed;
    if (isArrivalAtAnchor && !document.querySelector("[data-excerpt]")) return;
    for (const panel of panels) widths.set(panel, innerWidth);
    const isAtEnd = scrollY + innerHeight >= root.scrollHeight - 1;
    root.toggleAttribute("data-measuring", true);
    if (top >= 0 && top < innerHeight) scrollBy(0, target.getBoundingClientRect().top - top);
    else if (isAtEnd) scrollTo(0, root.scrollHeight);
    requestAnimationFrame(() => requestAnimationFrame(() => root.removeAttribute("data-measuring")));
  });
}`;
