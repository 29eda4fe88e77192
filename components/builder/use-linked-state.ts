import { useEffect, useEffectEvent, useRef, useState } from "react";
import { FIRST_EXAMPLE } from "@/lib/props/form";
import { readFragment, writeFragment, type BuilderState } from "@/lib/learner/share/builder-link";
import type { LinkFault } from "@/lib/learner/share/decoded";
import { RESTORED } from "@/lib/learner/progress/drafts";
import { useVersions, type Version } from "../progress/use-draft";
import { goTo, replaceAddress } from "../share/history";
import {
  DRAFT_ID,
  draftAtRisk,
  isOwn,
  isSameSpec,
  keepVersion,
  readDraft,
  saveDraft,
} from "./draft";

const FIRST_STATE: BuilderState = { spec: FIRST_EXAMPLE, output: "never-padding" };

/**
 * How a change enters the history. A `step`, such as removing a prop, gets its own entry, so that
 * Back undoes it. A run of `edit`s shares one entry, and a `view` never adds any. A replacement is
 * a step that also keeps the old state as an earlier version, under its `reason`.
 */
export type Change = "step" | "edit" | "view" | { reason: string };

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
  versions: Version[];
  change(state: BuilderState, kind: Change): void;
}

const addressOf = (state: BuilderState): string => location.search + writeFragment(state);

/** Keeps the builder's state in the address and the draft, and follows the address. */
export function useLinkedState(): LinkedState {
  const [{ state, fault, draft }, setShown] = useState<Shown>({ state: FIRST_STATE });
  const isEditing = useRef(false);
  /** False for someone else's link, and for a state that Back or Forward led to, until it is changed. */
  const isWorthKeeping = useRef(false);
  const pending = useRef<ReturnType<typeof setTimeout>>(undefined);

  const follow = useEffectEvent((isArrival: boolean) => {
    const { hash } = location;
    // After the router has written its own entry, which would drop the fragment.
    const writeSoon = (next: BuilderState): void => {
      pending.current = setTimeout(() => replaceAddress(addressOf(next)));
    };
    clearTimeout(pending.current);
    // The skip link moves the focus, and is no new state.
    const isAnchor = hash.length > 1 && !!document.getElementById(hash.slice(1));
    if (isAnchor && !isArrival) return writeSoon(state);
    const link = hash.length > 1 && !isAnchor ? readFragment(hash) : undefined;
    const resumed = !link && isArrival ? readDraft() : undefined;
    if (resumed) writeSoon(resumed);
    // Back and Forward among the reader's own changes take the draft with them. Only the state
    // that they started from is kept, so that a long walk does not fill the list.
    if (link?.state && !isArrival && isOwn(hash)) {
      const reason = "Before you went back or forward";
      saveDraft(link.state, isWorthKeeping.current ? { reason } : { shown: state });
    }
    isEditing.current = false;
    const atRisk = link && draftAtRisk(link.state);
    isWorthKeeping.current = isArrival && !atRisk;
    setShown({ state: resumed ?? FIRST_STATE, ...link, draft: atRisk });
  });

  useEffect(() => {
    const { pathname } = location;
    const listener = (event?: Event): void => {
      if (location.pathname === pathname) follow(!event);
    };
    listener();
    // Following a link to another fragment raises this too.
    addEventListener("popstate", listener);
    return () => {
      removeEventListener("popstate", listener);
      clearTimeout(pending.current);
    };
  }, []);

  function show(next: Shown, kind: Change): void {
    const isNewEntry = !!fault || (kind !== "view" && (kind !== "edit" || !isEditing.current));
    const replacement = typeof kind === "object" ? kind : undefined;
    if (draft && replacement && isWorthKeeping.current) keepVersion(state, replacement.reason);
    if (kind !== "view") {
      isEditing.current = kind === "edit";
      isWorthKeeping.current = true;
    }
    clearTimeout(pending.current);
    setShown(next);
    if (!next.draft) saveDraft(next.state, replacement ?? { shown: state });
    (isNewEntry ? goTo : replaceAddress)(addressOf(next.state));
  }

  const versions = useVersions(DRAFT_ID, (fragment) => {
    const earlier = readFragment(fragment).state;
    if (!earlier || isSameSpec(fragment, state)) return undefined;
    return () => show({ state: earlier }, { reason: RESTORED });
  });

  return {
    state,
    fault,
    versions,
    keptDraft: draft && {
      name: draft.spec.name,
      open: () => show({ state: readDraft() ?? draft }, { reason: "Before you left this link" }),
      replace() {
        saveDraft(state, { reason: "Before you made a link your draft" });
        isWorthKeeping.current = true;
        setShown({ state });
      },
    },
    change: (next, kind) => show({ state: next, draft }, kind),
  };
}
