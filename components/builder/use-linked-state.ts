import { useEffect, useEffectEvent, useRef, useState } from "react";
import { FIRST_EXAMPLE } from "@/lib/props/form";
import { readFragment, writeFragment, type BuilderState } from "@/lib/learner/share/builder-link";
import type { LinkFault } from "@/lib/learner/share/decoded";
import { draftAtRisk, isOwn, readDraft, saveDraft } from "./draft";

const FIRST_STATE: BuilderState = { spec: FIRST_EXAMPLE, output: "never-padding" };
const RETRY_DELAY = 1000;

/**
 * How a change enters the history. A `step`, such as removing a prop, gets its own entry, so that
 * Back undoes it. A run of `edit`s shares one entry, and a `view` never adds any.
 */
export type Change = "step" | "edit" | "view";

/** The reader's own work, which stays stored while a link is on show. */
export interface KeptDraft {
  name: string;
  open(): void;
  replace(): void;
}

interface Shown {
  state: BuilderState;
  fault?: LinkFault;
  /** While there is one, changes go to the address alone. */
  draft?: BuilderState;
}

interface LinkedState {
  state: BuilderState;
  /** Why the link that was opened could not be read. */
  fault: LinkFault | undefined;
  keptDraft: KeptDraft | undefined;
  change(state: BuilderState, kind: Change): void;
}

/** Keeps the builder's state in the address and the draft, and follows the address. */
export function useLinkedState(): LinkedState {
  const [{ state, fault, draft }, setShown] = useState<Shown>({ state: FIRST_STATE });
  const isEditing = useRef(false);
  const retry = useRef<ReturnType<typeof setTimeout>>(undefined);

  function save(fragment: string, method: "pushState" | "replaceState"): void {
    clearTimeout(retry.current);
    if (location.hash === fragment) return;
    try {
      history[method](history.state, "", fragment);
    } catch {
      // Browsers limit how often the history may change: Safari throws, and Chrome ignores it.
    }
    if (location.hash === fragment) return;
    retry.current = setTimeout(() => save(fragment, method), RETRY_DELAY);
  }

  const follow = useEffectEvent((isArrival: boolean) => {
    const { hash } = location;
    clearTimeout(retry.current);
    // The skip link moves the focus, and is no new state.
    const isAnchor = hash.length > 1 && !!document.getElementById(hash.slice(1));
    if (isAnchor && !isArrival) {
      retry.current = setTimeout(() => save(writeFragment(state), "replaceState"));
      return;
    }
    isEditing.current = false;
    const link = hash.length > 1 && !isAnchor ? readFragment(hash) : undefined;
    const resumed = !link && isArrival ? readDraft() : undefined;
    // After the router has written its own entry, which would drop the fragment.
    if (resumed) retry.current = setTimeout(() => save(writeFragment(resumed), "replaceState"));
    // Back and Forward among the reader's own changes take the draft with them.
    if (link?.state && !isArrival && isOwn(hash)) saveDraft(link.state);
    setShown({ state: resumed ?? FIRST_STATE, ...link, draft: link && draftAtRisk(link.state) });
  });

  useEffect(() => {
    const listener = (event?: Event): void => follow(!event);
    listener();
    // Following a link to another fragment raises this too.
    addEventListener("popstate", listener);
    return () => {
      removeEventListener("popstate", listener);
      clearTimeout(retry.current);
    };
  }, []);

  function show(next: Shown, kind: Change): void {
    const isNewEntry = !!fault || kind === "step" || (kind === "edit" && !isEditing.current);
    if (kind !== "view") isEditing.current = kind === "edit";
    setShown(next);
    if (!next.draft) saveDraft(next.state);
    save(writeFragment(next.state), isNewEntry ? "pushState" : "replaceState");
  }

  return {
    state,
    fault,
    keptDraft: draft && {
      name: draft.spec.name,
      open: () => show({ state: readDraft() ?? draft }, "step"),
      replace: () => show({ state }, "view"),
    },
    change: (next, kind) => show({ state: next, draft }, kind),
  };
}
