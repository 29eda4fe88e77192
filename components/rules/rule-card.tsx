import clsx from "clsx";
import { ShieldAlert, ShieldCheck } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Rule } from "@/lib/props/model";
import { RichText } from "../ui/rich-text";
import { RuleTable } from "./rule-table";

/** Memoized, because its panel renders on every keystroke. */
export const RuleCard = memo(function RuleCard({ rule }: { rule: Rule }): ReactNode {
  const isFirm = rule.holds === "always";
  const Icon = isFirm ? ShieldCheck : ShieldAlert;
  return (
    <div className="space-y-2">
      <div className="space-y-0.5 leading-6 font-medium wrap-anywhere">
        {rule.sentences.map((sentence) => (
          <p key={sentence}>
            <RichText>{sentence}</RichText>
          </p>
        ))}
      </div>
      <p
        className={clsx(
          "flex gap-1.5 text-[0.8125rem] leading-5",
          isFirm ? "text-good" : "text-warn",
        )}
      >
        <Icon aria-hidden size={15} className="mt-0.5 shrink-0" />
        <span>
          <RichText>{rule.enforcement}</RichText>
        </span>
      </p>
      {rule.hint && (
        <p className="text-[0.8125rem] leading-5 text-muted">
          <RichText>{rule.hint}</RichText>
        </p>
      )}
      <RuleTable rule={rule} />
    </div>
  );
});
