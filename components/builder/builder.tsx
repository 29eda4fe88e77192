"use client";

import type { ReactNode } from "react";
import type { Spec } from "@/lib/props/form";
import type { LinkFault } from "@/lib/learner/share/decoded";
import { Notice } from "../ui/notice";
import { DraftNotice } from "./draft-notice";
import { Outputs } from "./outputs";
import type { Prebuilt } from "./prebuild";
import { PropsForm } from "./props-form";
import { Results } from "./results";
import { RulesForm } from "./rules-form";
import { Toolbar } from "./toolbar";
import { useBuild } from "./use-build";
import { useLinkedState, type Change } from "./use-linked-state";

const LINK_FAULTS: Record<LinkFault, string> = {
  "cut-short": "This link was cut short, so its rules cannot be read. Ask for the whole link.",
  damaged: "This link is damaged, so its rules cannot be read. Ask for it to be sent again.",
  "too-large": "This link is too large for the builder to open.",
  newer:
    "This link was made by a newer version of this site. Reload the page to check for an update.",
};

export function Builder({ prebuilt }: { prebuilt: Prebuilt }): ReactNode {
  const { state, fault, keptDraft, versions, change } = useLinkedState();
  const { spec, output } = state;
  const { built, ...build } = useBuild(spec, {
    key: JSON.stringify(prebuilt.spec),
    value: prebuilt.build,
  });
  const issues = build.value?.status === "invalid" ? build.value.issues : [];
  const onChange = (next: Spec, kind: Change): void => change({ spec: next, output }, kind);
  return (
    <>
      {fault && (
        <Notice tone="error" className="mb-4">
          {LINK_FAULTS[fault]} What you see below is only an example.
        </Notice>
      )}
      {keptDraft && <DraftNotice {...keptDraft} />}
      <Toolbar
        state={state}
        versions={versions}
        onStart={(example, name) =>
          onChange(example, { reason: `Before you started from ${name}` })
        }
      />
      <div className="mt-6 grid grid-cols-1 items-start gap-x-8 gap-y-9 lg:grid-cols-[minmax(0,27rem)_minmax(0,1fr)]">
        <div className="grid grid-cols-1 gap-8">
          <PropsForm spec={spec} issues={issues} onChange={onChange} />
          <RulesForm
            spec={spec}
            issues={issues}
            offers={build.value?.offers ?? []}
            onChange={onChange}
          />
        </div>
        <Results build={build}>
          {built && (
            <Outputs
              built={built}
              prebuilt={prebuilt}
              shown={output}
              onShow={(id) => change({ spec, output: id }, "view")}
            />
          )}
        </Results>
      </div>
    </>
  );
}
