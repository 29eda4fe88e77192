"use client";

import { Play } from "lucide-react";
import { useEffect, type CSSProperties, type ReactNode } from "react";
import { PAGES } from "@/lib/course/content/routes";
import { codeHeights } from "@/lib/learner/share/embed-snippet";
import { playgroundPath, type PlaygroundState } from "@/lib/learner/share/playground-link";
import type { Unmet } from "@/lib/learner/share/read-playground-link";
import { LiveEditor } from "../editor/live-editor";
import { WhyOpensNewTab } from "../editor/why-link";
import { ResetButton } from "../editor/reset-button";
import { Toolbar } from "../editor/toolbar";
import { LinkFaultNotice } from "../share/link-fault";
import { OpenLink } from "../share/open-link";
import { useAddress } from "../share/use-address";
import { useScratchStore } from "../share/use-scratch-draft";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Panels } from "./panels";
import { UnresolvedNotice } from "./unresolved-notice";
import { UnsupportedNotice } from "./unsupported-notice";
import { useBench } from "./use-bench";
import { useCommentOptions } from "./use-comment-options";
import { useLink } from "./use-link";
import { useWork } from "./use-work";
import { loadFailureNotice, VersionNotices } from "./version-notices";
import { VersionSelect } from "./version-select";
import { Waiting } from "./waiting";

/** Edits are not stored: the page around it should always start from its author's code. */
function EmbeddedCode({
  state,
  unsupported,
  askedVersion,
}: { state: PlaygroundState } & Unmet): ReactNode {
  const draft = useWork("embed", state, useScratchStore());
  const bench = useBench(draft, state);
  const comments = useCommentOptions(bench.snippet);
  const { column, phone } = codeHeights(state.source);

  // Where the frame is too short for the code, it opens on the first error, and on more if they are near.
  const { editor } = bench;
  const problems =
    draft.text !== draft.original || !bench.report.isCurrent
      ? undefined
      : bench.report.value?.problems;
  useEffect(() => {
    for (const problem of [problems?.at(-1), problems?.[0]]) if (problem) editor?.scrollTo(problem);
  }, [editor, problems]);

  return (
    <WhyOpensNewTab value>
      <Toolbar title="Exactly One">
        <ResetButton draft={draft} />
        <VersionSelect version={draft.version} onChange={draft.setVersion} />
        <OpenLink state={bench.state} addressOf={playgroundPath} isNewTab>
          <span className="max-sm:sr-only">Open in playground</span>
        </OpenLink>
        <Button look="primary" size="small" icon={Play} className="ml-1" onClick={bench.run}>
          Run
        </Button>
      </Toolbar>
      <UnsupportedNotice options={[...unsupported, ...comments.unsupported]} />
      <div
        className="embed"
        style={{ "--column-code": `${column}px`, "--phone-code": `${phone}px` } as CSSProperties}
      >
        <div className="embed-code">
          <VersionNotices
            work={draft}
            fromComments={comments.options}
            askedVersion={draft.version === state.version ? askedVersion : undefined}
          />
          <UnresolvedNotice modules={bench.unresolved} />
          <LiveEditor
            snippet={bench.snippet}
            onChange={draft.setText}
            report={bench.report}
            label="Example code"
            fit="parent"
            failureNotice={loadFailureNotice(bench, draft.setVersion)}
            onEditor={bench.setEditor}
          />
        </div>
        {bench.state.panel && <Panels bench={bench} className="embed-panel" />}
      </div>
    </WhyOpensNewTab>
  );
}

export function Embed(): ReactNode {
  const address = useAddress(PAGES.embed);
  const link = useLink(address);
  if (!link) return <Waiting />;
  if (link.status === "ok") return <EmbeddedCode key={address} {...link} />;
  if (link.status !== "no-code") return <LinkFaultNotice fault={link.status} className="m-4" />;
  const open = (
    <Button size="small" href={PAGES.playground} target="_blank">
      Open the playground
    </Button>
  );
  return (
    <Notice tone="info" className="m-4" actions={open}>
      This address contains no code. Press Share in the playground to get an embed.
    </Notice>
  );
}
