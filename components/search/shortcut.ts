const TYPED_IN =
  "input:not([type=radio],[type=checkbox]),textarea,select,[contenteditable],[data-editor]";

/** `/`, or Ctrl or Cmd with K, anywhere but in a field or an editor. */
export function isSearchShortcut(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey, target } = event;
  if (event.defaultPrevented || (target instanceof Element && target.closest(TYPED_IN)))
    return false;
  // Many layouts need Shift for a slash.
  return ctrlKey || metaKey ? /^k$/i.test(key) && !shiftKey && !altKey : key === "/";
}
