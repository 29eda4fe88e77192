"use client";

import { Activity, use, useSyncExternalStore, type ReactNode } from "react";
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

const PROSE = "article > .prose";
const TOUCHES = ["pointerover", "pointerdown", "focusin"];
// Long enough for the editors on screen to have asked the compiler.
const HEAD_START_MS = 1000;

const turns = new WeakMap<Element, Promise<void> | undefined>();

function waitForTurn(element: Element, kind: Props["kind"]): Promise<void> | undefined {
  if (kind === "panel") {
    const { top, bottom } = element.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) return undefined;
  }
  const turn = new Promise<void>((resolve) => {
    const listening = new AbortController();
    const observer = new IntersectionObserver(
      (all) => all.some((one) => one.isIntersecting) && begin(),
    );
    function begin(): void {
      // `use` reads this without waiting, so React can hydrate within the very event that needs it.
      Object.assign(turn, { status: "fulfilled" });
      listening.abort();
      observer.disconnect();
      resolve();
    }
    function onTouch({ target }: Event): void {
      // Prose needs React only for its links.
      const touched = target instanceof Element && target.closest(kind === "prose" ? "a" : "*");
      if (touched && element.contains(touched)) begin();
    }
    if (kind === "panel") observer.observe(element);
    // On the window, because React stops an event that is aimed at HTML that it cannot hydrate yet.
    for (const type of TOUCHES)
      addEventListener(type, onTouch, { capture: true, signal: listening.signal });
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
  if (!element) return children;
  if (!turns.has(element)) turns.set(element, waitForTurn(element, kind));
  const turn = turns.get(element);
  if (turn) use(turn);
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
