import type { ReactNode } from "react";
import { makeDrill, readAddress } from "@/lib/course/practice/address";
import { KIND_TITLES } from "@/lib/course/practice/drill";
import { listVersions } from "@/lib/learner/progress/drafts";
import { drillDraftId } from "@/lib/learner/progress/records";
import type { ProgressStore } from "@/lib/learner/progress/store";
import { useDerived } from "../progress/store";
import { Disclosure } from "../ui/disclosure";

function listDrafts(store: ProgressStore): { id: string; title: string; isSolved: boolean }[] {
  const prefix = drillDraftId("");
  return store
    .ids("draft")
    .filter((draftId) => draftId.startsWith(prefix))
    .flatMap((draftId) => {
      const id = draftId.slice(prefix.length);
      const { address } = readAddress(id);
      const draft = store.read("draft", draftId);
      if (!address || (draft?.text ?? listVersions(store, draftId)[0]) === undefined) return [];
      const title = `${KIND_TITLES[address.kind]}: ${makeDrill(address).component}`;
      return { id, title, isSolved: !!store.read("drill", id)?.isRight, at: draft?.updatedAt ?? 0 };
    })
    .sort((a, b) => b.at - a.at);
}

/** The way back to each drill in which code was typed, since nobody remembers an address. */
export function Drafts(): ReactNode {
  const drafts = useDerived(listDrafts) ?? [];
  if (drafts.length === 0) return null;
  return (
    <Disclosure
      summary={`Drills with your code (${drafts.length})`}
      className="mt-6"
      summaryClassName="text-sm font-medium"
    >
      <ul className="mt-2 space-y-1 pl-5 text-sm leading-6">
        {drafts.map(({ id, title, isSolved }) => (
          <li key={id}>
            <a href={`#${id}`} className="link">
              {title}
            </a>
            {isSolved && <span className="text-muted"> · solved</span>}
          </li>
        ))}
      </ul>
    </Disclosure>
  );
}
