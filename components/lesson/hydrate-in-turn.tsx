"use client";

import { Activity, use, useEffect, useSyncExternalStore, type ReactNode } from "react";
import { compiler } from "../editor/compiler";
import { ScopeContext } from "../progress/scope";

type Props = { children: ReactNode } & (
  | {
      kind: "panel";
      /** Finds the prebuilt HTML of the children. */
      selector: string;
    }
  | { kind: "prose"; selector?: never }
);

interface Turn {
  /** None for a panel that is on screen from the start. */
  arrival?: Promise<void>;
  /** Call it once the HTML is hydrated. */
  end(): void;
}

const PROSE = "article > .prose";
const TOUCHES = ["pointerover", "pointerdown", "focusin"];
// Long enough for the editors on screen to have asked the compiler.
const HEAD_START_MS = 1000;

const turns = new WeakMap<Element, Turn>();

function waitForTurn(element: Element, kind: Props["kind"]): Turn {
  const isOver = new AbortController();
  // On the window, because React stops an event that is aimed at HTML that it cannot hydrate yet.
  function on(type: string, selector: string, act: (on: HTMLElement, event: Event) => void): void {
    function listener(event: Event): void {
      const found = event.target instanceof Element && event.target.closest<HTMLElement>(selector);
      if (found && element.contains(found)) act(found, event);
    }
    addEventListener(type, listener, { capture: true, signal: isOver.signal });
  }
  const clicked = new Set<HTMLElement>();
  const turn: Turn = {
    end() {
      isOver.abort();
      // Apart, because each may depend on what the one before it has rendered.
      for (const control of clicked) setTimeout(() => control.click());
      clicked.clear();
    },
  };
  if (kind === "panel") {
    // A panel's code may have yet to load, so its clicks are kept, and made again when it can answer.
    on("click", "button, input", (control, event) => {
      event.preventDefault();
      event.stopPropagation();
      // Only the last of several clicks on a control that seemed not to work.
      clicked.delete(control);
      clicked.add(control);
    });
    const { top, bottom } = element.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) return turn;
  }
  turn.arrival = new Promise((resolve) => {
    const observer = new IntersectionObserver(
      (all) => all.some((one) => one.isIntersecting) && begin(),
    );
    function begin(): void {
      // `use` reads this without waiting, so React can hydrate within the very event that needs it.
      Object.assign(turn.arrival ?? {}, { status: "fulfilled" });
      observer.disconnect();
      resolve();
    }
    if (kind === "panel") observer.observe(element);
    // Prose needs React only for its links.
    for (const type of TOUCHES) on(type, kind === "prose" ? "a" : "*", begin);
    void compiler
      .whenFree()
      .then(() => setTimeout(() => void compiler.whenFree().then(begin), HEAD_START_MS));
  });
  return turn;
}

const neverChanges = (): (() => void) => () => {};

function Gate({ kind, selector = PROSE, children }: Props): ReactNode {
  const isPrebuilt = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  // A track changes a context at once, and React then replaces any HTML that is still waiting.
  const mayWait = use(ScopeContext).prefix === "" || kind === "panel";
  const element =
    isPrebuilt && mayWait && typeof document !== "undefined" && document.querySelector(selector);
  if (element && !turns.has(element)) turns.set(element, waitForTurn(element, kind));
  useEffect(() => {
    const hydrated = document.querySelector(selector);
    if (hydrated) turns.get(hydrated)?.end();
  }, [selector]);
  const arrival = element && turns.get(element)?.arrival;
  if (arrival) use(arrival);
  return children;
}

/**
 * Leaves part of a lesson as the HTML that it came as, until it is needed or the compiler has
 * started. `Activity` is a boundary for hydration that, unlike `Suspense`, never hides its HTML.
 */
export function HydrateInTurn(props: Props): ReactNode {
  return (
    <Activity>
      <Gate {...props} />
    </Activity>
  );
}
