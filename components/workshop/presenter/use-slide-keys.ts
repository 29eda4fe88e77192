import { useEffect, useEffectEvent } from "react";

// Presentation remotes send Page Down and Page Up.
const STEPS: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/** Things that have their own use for the page keys, and those that have one for the arrows. */
const KEEPS_PAGE_KEYS = ".editor-host, textarea, select";
const KEEPS_ARROWS = `${KEEPS_PAGE_KEYS}, input, .cell`;

const OPEN_LIST = ".suggest-widget.visible, .cm-tooltip-autocomplete";

export function useSlideKeys(onStep: (by: number) => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    const keepers = key.startsWith("Page") ? KEEPS_PAGE_KEYS : KEEPS_ARROWS;
    const holder = target instanceof HTMLElement && target.closest(keepers) ? target : undefined;
    // An editor keeps the Escape that closes its list of completions.
    if (key === "Escape" && !document.querySelector(OPEN_LIST)) holder?.blur();
    const by = STEPS[key];
    if (!by || holder || altKey || ctrlKey || metaKey || shiftKey) return;
    event.preventDefault();
    // The key may have come from the preview, whose frame has the focus and is about to go.
    if (document.activeElement instanceof HTMLIFrameElement) window.focus();
    onStep(by);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    // Capturing, because an editor stops the keys that it handles.
    window.addEventListener("keydown", listener, true);
    return () => window.removeEventListener("keydown", listener, true);
  }, []);
}
