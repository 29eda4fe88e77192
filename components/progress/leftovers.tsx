"use client";

import type { ReactNode } from "react";
import { listLeftovers, type Places } from "@/lib/learner/progress/leftovers";
import { nameDraft, type Titles } from "@/lib/learner/progress/name-draft";
import { CopyButton } from "../ui/copy-button";
import { Disclosure } from "../ui/disclosure";
import { progress, useDerived } from "./store";

/** A draft is set aside as `draft:ID:TIME`. */
function readable(name: string, titles: Titles): string {
  const [, id, time] = /^draft:(.+):(\d{1,15})\+*$/.exec(name) ?? [];
  if (!id) return name;
  const day = new Date(Number(time)).toLocaleDateString("en-US", { dateStyle: "medium" });
  return `A version of ${nameDraft(progress, id, titles).name}, from ${day}`;
}

/** Text that has no place in the course any more, and is kept all the same. */
export function Leftovers({ titles, ...places }: Places & { titles: Titles }): ReactNode {
  const leftovers = useDerived((store) => listLeftovers(store, places)) ?? [];
  if (leftovers.length === 0) return null;
  return (
    <div className="mt-5">
      <h3 className="font-semibold">Set aside</h3>
      <p className="mt-1 mb-2 text-sm leading-6 text-muted">
        Older drafts from an import, work on exercises and examples that are no longer in the
        course, and stored data that could not be read. Exports include them.
      </p>
      {leftovers.map(({ name, text }, index) => (
        <Disclosure
          key={index}
          summary={readable(name, titles)}
          summaryClassName="py-1 text-[0.8125rem] leading-5 wrap-anywhere"
        >
          <pre
            tabIndex={0}
            className="mb-2 max-h-64 overflow-auto rounded-lg border border-line bg-code p-3 font-mono text-xs"
          >
            {text}
          </pre>
          <CopyButton text={text} size="small" className="mb-3" />
        </Disclosure>
      ))}
    </div>
  );
}
