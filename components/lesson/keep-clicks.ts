/**
 * For the document's head. A panel's buttons look ready before React has hydrated them, so a click
 * on one is kept, and made again once it has. Several clicks on one control count as the last.
 * React marks each element that it knows with a property. The editors' own controls never have it.
 */
export const KEEP_CLICKS_SCRIPT = `{
  const kept = new Set();
  const isHydrated = (control) => Object.keys(control).some((key) => key.startsWith("__reactProps"));
  const replay = () => {
    // One at a time, because each may depend on what the one before it has rendered.
    const [control] = kept;
    if (!control.isConnected || isHydrated(control)) kept.delete(control), control.click();
    if (kept.size > 0) setTimeout(replay, 50);
  };
  addEventListener("click", (event) => {
    const control = event.target.closest?.("article :is(.panel, .exercise-brief) :is(button, input):not(.editor *)");
    if (!control || isHydrated(control)) return;
    event.preventDefault();
    event.stopPropagation();
    if (kept.size === 0) setTimeout(replay);
    kept.delete(control);
    kept.add(control);
  }, true);
}`;
