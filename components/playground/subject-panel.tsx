import { useRef, type ReactNode } from "react";
import { fullText, type Snippet } from "@/lib/compiler/snippet";
import type { SubjectChoice } from "@/lib/props/model";
import { compiler } from "../editor/compiler";
import { FailureNotice } from "../editor/failure-notice";
import { useCompiled, type Compiled } from "../editor/use-compiled";
import type { LiveReport } from "../editor/use-report";
import { RulesView } from "../rules/rules-view";
import { TruthTable } from "../truth-table/truth-table";
import { lazyPart } from "../ui/lazy-part";
import type { Bench } from "./use-bench";

interface SubjectPanelProps {
  bench: Bench;
  view: "rules" | "table";
}

const FixResult = lazyPart(
  async () => (await import("../rules/fix-result")).FixResult,
  "Loading the fix…",
);

function useSubjects(snippet: Snippet, isActive: boolean): Compiled<SubjectChoice[]> {
  return useCompiled(
    JSON.stringify(snippet),
    (signal) =>
      compiler.run({ text: fullText(snippet), priority: "background", signal }, (api) =>
        api.listSubjects(snippet),
      ),
    { isActive, delay: 150 },
  );
}

function whyNothing(report: LiveReport, subjects: Compiled<unknown>): string {
  if (report.isTooLarge || report.failure)
    return "There is nothing to show until the code is checked.";
  if (!subjects.isLive) return "Looking for types and components…";
  return "Paste a props type or a component, and see which of its props go together.";
}

/** The rules or the truth table of whichever of the file's types and components the reader picks. */
export function SubjectPanel({ bench, view }: SubjectPanelProps): ReactNode {
  const { snippet, report, state: choice } = bench;
  const isActive = report.isCurrent && !report.isTooLarge;
  const subjects = useSubjects(snippet, isActive);
  const found = subjects.value ?? [];
  // A link may name an expression, such as `Xor<A, B>`, which no list holds.
  const isGone = subjects.isLive && !mentions(snippet.source, choice.subject);
  const chosen = isGone ? undefined : choice.subject;
  const subject = chosen ?? found[0]?.name;
  const picker = useRef<HTMLSelectElement>(null);
  /** For a button that goes away when it is pressed. */
  const keepFocus = (action: () => void) => (): void => {
    action();
    picker.current?.focus();
  };

  if (subjects.failure) return <FailureNotice kind={subjects.failure} />;
  if (subject === undefined || report.isTooLarge || report.failure) {
    return (
      <p className="px-3.5 py-3 text-sm leading-6 text-muted">{whyNothing(report, subjects)}</p>
    );
  }
  return (
    <div className="relative min-h-0 flex-1 overflow-y-auto">
      <label className="flex items-center gap-3 border-b border-line px-3.5 py-2 text-sm text-muted">
        <span className="shrink-0">Type or component</span>
        <select
          ref={picker}
          value={subject}
          onChange={({ target }) => bench.choose({ subject: target.value })}
          className="field min-w-0 flex-1 font-mono text-ink"
        >
          {!found.some(({ name }) => name === subject) && <option>{subject}</option>}
          {found.map(({ name, kind }) => (
            <option key={name} value={name}>
              {kind === "component" && /^[A-Z]/.test(name) ? `<${name}>` : name}
            </option>
          ))}
        </select>
      </label>
      {view === "rules" && bench.applied && (
        <FixResult
          applied={bench.applied}
          onUndo={bench.undoFix && keepFocus(bench.undoFix)}
          onClose={keepFocus(bench.closeFix)}
        />
      )}
      {view === "rules" ? (
        <RulesView
          snippet={snippet}
          subject={subject}
          isActive={isActive}
          onInsert={bench.append}
          onFix={bench.applyFix}
          onShowTable={(vary) =>
            vary && !choice.vary
              ? bench.choose({ subject, vary, panel: "table" })
              : bench.showPanel("table")
          }
        />
      ) : (
        <TruthTable
          key={subject}
          snippet={snippet}
          subject={subject}
          vary={chosen === choice.subject ? choice.vary : undefined}
          onVary={(vary) => bench.choose({ subject, vary })}
          isActive={isActive}
          rowsClassName="max-h-[max(16rem,100dvh-20rem)]"
        />
      )}
    </div>
  );
}

/** False once what the subject names has been renamed or deleted. */
function mentions(source: string, subject = ""): boolean {
  const words = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];
  const inSource = new Set(words(source));
  return words(subject).some((word) => inSource.has(word));
}
