import type { ReactNode } from "react";
import type { FormRule, Issue, Spec, ValueOffer } from "@/lib/props/form";
import { ROW } from "./picker-row";

/** What each part of a rule's card is given. */
export interface RuleProps {
  spec: Spec;
  rule: FormRule;
  index: number;
  issues: Issue[];
  offers: ValueOffer[];
  onChange(rule: FormRule): void;
}

/** A line of a card: the word that leads into it, and its controls. */
export function RuleLine({ lead, children }: { lead: string; children: ReactNode }): ReactNode {
  return (
    <>
      <span className="pr-1 text-right text-[0.8125rem] leading-8.5 whitespace-nowrap text-muted">
        {lead}
      </span>
      <div className={`${ROW} pl-1`}>{children}</div>
    </>
  );
}
