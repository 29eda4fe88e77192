"use client";

import { Search } from "lucide-react";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import type { SearchDialog } from "./search-dialog";
import { isSearchShortcut } from "./shortcut";

type State =
  | { status: "closed" | "loading" | "failed" }
  | { status: "open"; Dialog: typeof SearchDialog; typed: string };

/** This is on every page, so everything else about search loads on first use. */
export function SearchButton(): ReactNode {
  const [state, setState] = useState<State>({ status: "closed" });
  /** Keys pressed before the dialog has arrived. Undefined when it is not wanted. */
  const early = useRef<string>(undefined);

  async function open(): Promise<void> {
    early.current = "";
    setState({ status: "loading" });
    const loaded = await import("./search-dialog").catch(() => undefined);
    const typed = early.current;
    if (typed === undefined) return;
    // Rendered at once, so that no key falls between this listener and the field.
    flushSync(() =>
      setState(
        loaded ? { status: "open", Dialog: loaded.SearchDialog, typed } : { status: "failed" },
      ),
    );
    early.current = undefined;
  }

  function close(): void {
    early.current = undefined;
    setState({ status: "closed" });
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { key, ctrlKey, metaKey } = event;
    if (state.status === "open") return;
    if (key === "Escape") return close();
    if (isSearchShortcut(event)) void open();
    else if (early.current === undefined || ctrlKey || metaKey) return;
    else if (key === "Backspace") early.current = early.current.slice(0, -1);
    else if (key.length === 1) early.current += key;
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);

  const note =
    "absolute top-16 right-4 max-w-72 rounded-lg border border-line bg-raised px-3 py-2 text-sm shadow-lg";
  return (
    <>
      <button
        type="button"
        aria-label="Search"
        aria-haspopup="dialog"
        aria-keyshortcuts="/ Control+K Meta+K"
        onClick={open}
        className="flex min-h-9 shrink-0 cursor-pointer items-center gap-2 rounded-lg border-line px-2.5 text-sm text-muted hover:bg-hover hover:text-ink lg:mr-1 lg:w-44 lg:border"
      >
        <Search aria-hidden size={17} />
        <span className="max-lg:hidden">Search</span>
        <kbd aria-hidden className="ml-auto px-1.5 max-lg:hidden">
          /
        </kbd>
      </button>
      {state.status === "loading" && (
        <p role="status" className={`${note} transition-opacity delay-300 starting:opacity-0`}>
          Loading search…
        </p>
      )}
      {state.status === "failed" && (
        <p role="alert" className={note}>
          Search did not load. Check your connection, then reload the page.
        </p>
      )}
      {state.status === "open" && <state.Dialog initialQuery={state.typed} onClose={close} />}
    </>
  );
}
