/**
 * For the document's head, because on a slow line React is late too. A click or a key on code that
 * has no editor yet opens a plain field in its place, which `useStandIn` later takes over.
 */
export const STAND_IN_SCRIPT = `for (const type of ["click", "keydown"]) addEventListener(type, (event) => {
  const still = event.target.closest?.("[data-editor=still] > .editor-still");
  const { isCollapsed, focusNode, focusOffset } = getSelection();
  if (!still || event.ctrlKey || event.metaKey || (event.key ? event.key.length > 1 : !isCollapsed)) return;
  const read = (code) => (code.querySelectorAll(".type-answer").forEach((answer) => answer.remove()), code.textContent);
  const before = new Range();
  if (still.contains(focusNode)) before.setStart(still, 0), before.setEnd(focusNode, focusOffset);
  const field = still.nextElementSibling, caret = read(before.cloneContents()).length;
  field.value = field.dataset.shown = read(still.cloneNode(true)).slice(0, -1);
  field.hidden = false;
  field.setSelectionRange(caret, caret);
  field.focus({ preventScroll: true });
}, true);`;

/** Matches the active element while the reader is in that field. */
export const STAND_IN_IN_USE = ".editor-stand-in";
