"use client";

import clsx from "clsx";
import {
  Suspense,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type CSSProperties,
  type ReactNode,
} from "react";
import type { Editor } from "@/engine/editor";
import type { Snippet } from "@/lib/compiler/snippet";
import type { Token } from "@/lib/site/highlight/palette";
import { normaliseLines } from "@/lib/support/text/normalise-lines";
import { CodeLines } from "../code/code-lines";
import { plainTokens, useHighlighter } from "../code/use-tokens";
import { compiler } from "./compiler";
import { FailureNotice } from "./failure-notice";
import { Problems } from "./problems";
import { useEditor } from "./use-editor";
import { ImportButton, useHabits } from "./use-habits";
import type { LiveReport } from "./use-report";
import { useStandIn } from "./use-stand-in";

interface LiveEditorProps {
  snippet: Snippet;
  onChange(text: string): void;
  /** From `useReport`. */
  report: LiveReport;
  /** What a screen reader calls the editor. */
  label: string;
  /** The build's highlighting. Pass it only while the source is the one that the build saw. */
  lines?: Token[][];
  /** Until this is true, the code is shown but no editor is loaded. */
  isActive?: boolean;
  /** `content` grows with the code. `parent` fills a flex column, and scrolls. */
  fit?: "content" | "parent";
  /** Leaves room to type, for `content`. */
  minLines?: number;
  /** For Ctrl and . on a line with nothing to import. Only the playground has more to offer. */
  onQuickFix?: (line: number) => void;
  /** In place of the usual notice of a failure. */
  failureNotice?: ReactNode;
  /** Called when the editor wakes, and when it goes. */
  onEditor?(editor: Editor | undefined): void;
}

const MAX_LINES = 60;
const MAX_PLAIN_LINES = 300;

/** Code that becomes an editor, with its Problems list. */
export function LiveEditor({
  snippet,
  onChange,
  report,
  label,
  lines,
  isActive = true,
  fit = "content",
  minLines = 1,
  onQuickFix,
  failureNotice,
  onEditor,
}: LiveEditorProps): ReactNode {
  const source = normaliseLines(snippet.source);
  const shown = { ...snippet, source };
  const { hostRef, view, editor, hasFailed } = useEditor({
    snippet: shown,
    lines,
    label,
    isActive,
    onChange,
  });
  const standIn = useStandIn(source, editor, onChange);
  useEffect(() => onEditor?.(editor), [editor, onEditor]);
  const current = report.isCurrent ? report.value : undefined;

  // Before the browser paints, so that the underlines come in the same frame as the list.
  useLayoutEffect(() => {
    if (current && editor?.getText() === source) editor.show(current);
  }, [editor, current, source]);

  // Untouched code has the build's colours, so the highlighter can wait until the reader comes to it.
  // So can the rest of the types, and their documentation.
  const [isApproached, setApproached] = useState(false);
  const approach = (): void => setApproached(true);
  useEffect(() => {
    if (isApproached && report.isLive) void compiler.loadRest();
  }, [isApproached, report.isLive]);
  const isWanted = isApproached && report.isLive;
  const onKeyDown = useHabits({ editor, snippet: shown, onChange, onQuickFix, isWanted });
  // An editor is given the colours of the code that it starts with, and of no other.
  const [firstLines] = useState(lines);
  // The first errors come before the colours, which would compete with them.
  const hasAnswered = report.isLive || report.failure !== undefined;
  const highlighter = useHighlighter(
    editor?.highlightWith !== undefined &&
      hasAnswered &&
      (!lines || lines !== firstLines || isApproached),
  );
  useEffect(() => {
    if (highlighter) editor?.highlightWith?.(highlighter);
  }, [editor, highlighter]);

  // Stays in the page behind the editor, for printing, and to give wrapped code its height.
  const queries = report.value?.queries;
  const still = useMemo(
    () => (
      <CodeLines
        lines={lines ?? plainTokens(source).slice(0, MAX_PLAIN_LINES)}
        report={lines ? current : { queries }}
        isNumbered
        className="editor-still"
      />
    ),
    [lines, source, current, queries],
  );
  const height = Math.min(MAX_LINES, Math.max(minLines, source.split("\n").length));

  return (
    <>
      <div
        data-editor={editor ? "live" : "still"}
        onPointerMove={approach}
        onFocus={approach}
        onKeyDownCapture={onKeyDown}
        data-checked={report.isLive ? "live" : "prebuilt"}
        className={clsx("editor code-text", fit === "parent" ? "min-h-32 flex-1" : "editor-fit")}
        style={{ "--lines": height } as CSSProperties}
      >
        {still}
        <textarea {...standIn} aria-label={label} className="editor-stand-in" />
        <div ref={hostRef} className="editor-host">
          {view}
        </div>
        {!editor && !hasFailed && (
          <span role="status" className="editor-loading">
            Loading the editor. What you type is kept.
          </span>
        )}
        <span className="editor-way-out">
          <kbd>Esc</kbd> then <kbd>Tab</kbd> to leave
        </span>
      </div>
      {failureNotice ?? (
        <FailureNotice kind={report.isTooLarge ? "size" : hasFailed ? "editor" : report.failure} />
      )}
      <Problems
        report={report}
        onSelect={(problem) => editor?.reveal(problem)}
        renderImport={(problem) =>
          editor &&
          report.isLive && (
            <Suspense>
              <ImportButton {...{ editor, problem }} snippet={shown} isCurrent={report.isCurrent} />
            </Suspense>
          )
        }
        className={fit === "parent" ? "max-h-[35%] shrink-0 overflow-y-auto" : undefined}
      />
    </>
  );
}
