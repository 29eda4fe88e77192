import { Table2 } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { fullText, type Snippet } from "@/lib/compiler/snippet";
import { code, describeUnconfirmed, describeUnresolved } from "@/lib/props/messages";
import type { Finding, RulesResult, SnippetFix } from "@/lib/props/model";
import { plural } from "@/lib/support/text/plural";
import { FailureNotice } from "../editor/failure-notice";
import { useCompiled } from "../editor/use-compiled";
import { Button } from "../ui/button";
import { RichText } from "../ui/rich-text";
import { analyzerFor } from "./analyzer";
import { findingAt } from "./finding-at";
import { FindingCard } from "./finding-card";
import { FixButton } from "./fix-button";
import { RuleCard } from "./rule-card";
import { useFixes } from "./use-fixes";

interface RulesViewProps {
  snippet: Snippet;
  subject: string;
  isActive: boolean;
  onInsert(code: string): number;
  /** With the props to vary, if all of them would be too many to read. */
  onFix: (subject: string, result: SnippetFix) => void;
  onShowTable(vary?: string[]): void;
}

// Longer than the gap between keystrokes, so that half-typed code is not analyzed.
const PAUSE = 300;
// Each finding has a fix to compile, which takes the processor from the next keystroke's errors.
// So the more there were, the surer we must be that the typing has stopped.
const PAUSE_PER_FINDING = 100;
const MAX_EXTRA_PAUSE = 1000;
const ITEM = "border-t border-line px-3.5 py-3.5";
// Each keystroke disables every finding's buttons. Those that are out of sight need not be drawn again.
const FINDING_ITEM = `${ITEM} not-print:[content-visibility:auto] [contain-intrinsic-height:auto_20rem]`;

function summarise(result: RulesResult | undefined, findings: Finding[]): string {
  if (result?.status !== "rules") return result?.message ?? "Working out the rules…";
  const { name, rules, unconfirmed } = result;
  const faults = findings.filter(({ isNote }) => !isNote).length;
  const found = faults > 0 ? ` This code has ${plural(faults, "finding")}.` : "";
  if (rules.length > 0) return `${code(name)} has ${plural(rules.length, "rule")}.${found}`;
  if (unconfirmed.length === 0 && findings.some(({ evidence }) => evidence))
    return `${code(name)} enforces no rules.${found}`;
  return `No rules ${unconfirmed.length > 0 ? "confirmed" : "found"} in ${code(name)}.${found}`;
}

/** The rules of one type or component, and the findings of the whole file. */
export function RulesView({
  snippet,
  subject,
  isActive,
  onInsert,
  onFix,
  onShowTable,
}: RulesViewProps): ReactNode {
  const text = fullText(snippet) + subject;
  const extraPause = useRef(0);
  const { value, isCurrent, failure } = useCompiled(
    JSON.stringify([snippet, subject]),
    async (signal) => {
      await new Promise((resolve) => setTimeout(resolve, extraPause.current));
      const job = { text, priority: "background", signal } as const;
      const analyzer = analyzerFor(snippet);
      const findings = await analyzer.run(job, (api) => api.findInSnippet(snippet));
      extraPause.current = Math.min(findings.length * PAUSE_PER_FINDING, MAX_EXTRA_PAUSE);
      return {
        findings,
        result: await analyzer.run<RulesResult>(job, (api) =>
          api.computeRules({ snippet, subject }),
        ),
      };
    },
    { isActive, delay: PAUSE },
  );
  const { result, findings = [] } = value ?? {};
  const offerFor = useFixes(snippet, findings, isActive && isCurrent);
  if (failure) return <FailureNotice kind={failure} />;
  const {
    rules = [],
    unconfirmed = [],
    unresolved = [],
    tableProps,
  } = result?.status === "rules" ? result : {};
  const remarks = [
    ...unconfirmed.map(describeUnconfirmed),
    ...(unresolved.length > 0 ? [describeUnresolved(unresolved)] : []),
  ];

  // For the editor's lightbulb.
  const fixableLines = (isCurrent ? snippet.source.split("\n") : []).flatMap((text, at) => {
    const offer = offerFor(findingAt(at + 1, text, findings)?.subject ?? "");
    return offer.isCurrent && offer.result?.source !== snippet.source ? at + 1 : [];
  });

  const listFindings = (label: string, some: Finding[]): ReactNode =>
    some.length > 0 && (
      <ul aria-label={label}>
        {some.map((finding) => (
          <li
            key={`${finding.subject} ${finding.kind} ${finding.props} ${finding.line}`}
            data-kind={finding.kind}
            className={FINDING_ITEM}
          >
            <FindingCard finding={finding} onInsert={isCurrent ? onInsert : undefined}>
              <FixButton
                finding={finding}
                offer={offerFor(finding.subject ?? "")}
                onFix={(fixed) => onFix(finding.subject ?? "", fixed)}
              />
            </FindingCard>
          </li>
        ))}
      </ul>
    );
  return (
    <div
      role="group"
      aria-label={`Rules of ${subject}`}
      aria-busy={!isCurrent}
      data-fixable-lines={fixableLines.join(" ")}
      className="text-sm"
    >
      <div className="flex items-center justify-between gap-3 py-1.5 pr-1.5 pl-3.5">
        <p role="status" className="min-w-0 py-1 leading-6 wrap-anywhere text-muted">
          <RichText>{summarise(result, findings)}</RichText>
        </p>
        <Button look="quiet" size="small" icon={Table2} onClick={() => onShowTable(tableProps)}>
          Full table
        </Button>
      </div>
      {listFindings(
        "Findings",
        findings.filter(({ isNote }) => !isNote),
      )}
      {rules.length > 0 && (
        <ul aria-label="Rules">
          {rules.map((rule) => (
            <li key={rule.props.join()} className={ITEM}>
              <RuleCard rule={rule} />
            </li>
          ))}
        </ul>
      )}
      {remarks.map((remark) => (
        <p key={remark} className={`${ITEM} leading-6 wrap-anywhere text-muted`}>
          <RichText>{remark}</RichText>
        </p>
      ))}
      {listFindings(
        "Notes",
        findings.filter(({ isNote }) => isNote),
      )}
    </div>
  );
}
