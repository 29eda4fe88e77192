import { Play } from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import { VERSIONS } from "@/lib/compiler/versions";
import { officialPlaygroundUrl } from "@/lib/learner/share/official-link";
import type { PlaygroundState } from "@/lib/learner/share/playground-link";
import type { Unmet } from "@/lib/learner/share/read-playground-link";
import { FormatButton } from "../editor/format-button";
import { LiveEditor } from "../editor/live-editor";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { MakeExerciseButton } from "../share/make-exercise-button";
import { OpenLink } from "../share/open-link";
import { Button } from "../ui/button";
import { OptionSwitches } from "./option-switches";
import { Panels } from "./panels";
import { SharePlayground } from "./share-playground";
import { UnresolvedNotice } from "./unresolved-notice";
import { UnsupportedNotice } from "./unsupported-notice";
import { useBench } from "./use-bench";
import { useCommentOptions } from "./use-comment-options";
import type { Work } from "./use-work";
import { loadFailureNotice, VersionNotices } from "./version-notices";

/** What an address opens. */
export interface Opened extends Unmet {
  /** Where edits are kept. Give the workbench a new `key` when this changes. */
  draftId: string;
  title: string;
  original: PlaygroundState;
  /** Whether `original` is someone's code, so that it matters to say when it has been edited. */
  isFromLink: boolean;
}

export function Workbench({
  work,
  title,
  original,
  isFromLink,
  unsupported,
  askedVersion,
}: Opened & { work: Work }): ReactNode {
  const bench = useBench(work, original);
  const comments = useCommentOptions(bench.snippet);

  function runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    if (!(event.target as Element).closest("[data-editor]")) return;
    event.preventDefault();
    event.stopPropagation();
    bench.run();
  }

  return (
    <>
      <UnsupportedNotice options={[...unsupported, ...comments.unsupported]} />
      <div
        data-has-quick-fixes
        className="grid min-h-0 flex-1 grid-cols-1 lg:grid-cols-[minmax(0,4fr)_minmax(0,3fr)] lg:grid-rows-1"
      >
        <section
          aria-label="Code"
          onKeyDownCapture={runOnShortcut}
          className="flex min-h-0 flex-col max-lg:h-[max(26rem,70svh)]"
        >
          <Toolbar title={isFromLink && work.isEdited ? `${title}, with your edits` : title}>
            <ResetButton draft={work} />
            <FormatButton draft={work} />
            <SharePlayground state={bench.state} />
            <Button
              look="primary"
              size="small"
              icon={Play}
              title="Ctrl or ⌘ and Enter, in the editor"
              aria-keyshortcuts="Control+Enter Meta+Enter"
              className="ml-1"
              onClick={bench.run}
            >
              Run
            </Button>
          </Toolbar>
          <VersionNotices
            work={work}
            fromComments={comments.options}
            askedVersion={work.version === original.version ? askedVersion : undefined}
          />
          <UnresolvedNotice modules={bench.unresolved} />
          <LiveEditor
            snippet={bench.snippet}
            onChange={work.setText}
            report={bench.report}
            label="Playground code"
            fit="parent"
            onQuickFix={bench.quickFix}
            failureNotice={loadFailureNotice(bench, work.setVersion)}
            onEditor={bench.setEditor}
          />
        </section>
        <Panels
          bench={bench}
          className="min-h-80 border-line max-lg:border-t lg:min-h-0 lg:border-l"
        />
      </div>
      <div className="flex shrink-0 flex-wrap items-center justify-between gap-x-6 border-t border-line py-1 pr-1.5 pl-3.5">
        <OptionSwitches
          options={work.options}
          fromComments={comments.options}
          onChange={work.setOptions}
        />
        <div className="flex flex-wrap items-center gap-x-3 text-[0.8125rem] text-muted">
          <MakeExerciseButton source={work.text} name={bench.state.subject} />
          <span>TypeScript {VERSIONS[work.version].full}</span>
          <OpenLink state={bench.state} addressOf={officialPlaygroundUrl} isNewTab>
            Open in TS Playground
          </OpenLink>
        </div>
      </div>
    </>
  );
}
