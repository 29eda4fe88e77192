"use client";

import { useEffect, type ReactNode } from "react";

const GAP = 6;
const MARGIN = 12;
/** Long enough for the pointer to pass over a term, or to cross from it to its tip. */
const HOVER_DELAY = 200;

const closest = ({ target }: Event, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest(selector) : null;
const termAt = (event: Event): HTMLElement | null => closest(event, "[data-tip]");
const tipOf = (term: HTMLElement | null): HTMLElement | null =>
  term && document.getElementById(term.dataset.tip ?? "");

/** Under the term, or above it where there is room only there. */
function show(term: HTMLElement): void {
  const tip = tipOf(term);
  if (!tip) return;
  tip.togglePopover(true);
  const { left, top, bottom } = term.getBoundingClientRect();
  const above = top - GAP - tip.offsetHeight;
  const isAbove = bottom + GAP + tip.offsetHeight > innerHeight && above > 0;
  const lastLeft = document.body.clientWidth - tip.offsetWidth - MARGIN;
  tip.style.left = `${scrollX + Math.max(MARGIN, Math.min(left, lastLeft))}px`;
  tip.style.top = `${scrollY + (isAbove ? above : bottom + GAP)}px`;
}

/** The browser itself closes a popover on Escape, on a press outside it, and when another opens. */
function watchTerms(): () => void {
  const listening = new AbortController();
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => addEventListener(type, listener, { capture: true, signal: listening.signal });
  let timer: number | undefined;
  let isTap = false;
  let isFirstTap = false;

  const hide = (): void =>
    document.querySelector<HTMLElement>("[role=tooltip]:popover-open")?.hidePopover();
  function afterDelay(event: PointerEvent, action?: () => void): void {
    if (event.pointerType === "touch") return;
    clearTimeout(timer);
    if (action) timer = window.setTimeout(action, HOVER_DELAY);
  }

  on("pointerover", (event) => {
    const term = termAt(event);
    if (term) afterDelay(event, () => show(term));
    else if (closest(event, "[role=tooltip]")) afterDelay(event);
  });
  on("pointerout", (event) => {
    if (closest(event, "[data-tip], [role=tooltip]")) afterDelay(event, hide);
  });
  on("focusin", (event) => {
    const term = termAt(event);
    // After the browser has scrolled the term into view.
    if (term?.matches(":focus-visible"))
      requestAnimationFrame(() => term === document.activeElement && show(term));
  });
  on("focusout", (event) => {
    const tip = tipOf(termAt(event));
    if (tip && !tip.contains(event.relatedTarget as Node | null) && !tip.matches(":hover"))
      tip.togglePopover(false);
  });
  // A tap opens or closes the tip. A click or Enter follows the link.
  on("pointerdown", (event) => {
    isTap = event.pointerType !== "mouse";
    isFirstTap = !tipOf(termAt(event))?.matches(":popover-open");
  });
  on("click", (event) => {
    const term = termAt(event);
    if (!term || !isTap || event.detail === 0) return;
    event.preventDefault();
    if (isFirstTap) show(term);
    else hide();
  });
  return () => {
    clearTimeout(timer);
    listening.abort();
  };
}

/** One set of listeners serves every term on the page. */
export function TipBehavior({ children }: { children: ReactNode }): ReactNode {
  useEffect(() => watchTerms(), []);
  return children;
}
