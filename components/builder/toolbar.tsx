import { useSyncExternalStore, type ReactNode } from "react";
import { BLANK, EXAMPLES, type Spec } from "@/lib/props/form";
import { writeFragment, type BuilderState } from "@/lib/learner/share/builder-link";
import { SAFE_LINK_LENGTH } from "@/lib/learner/share/playground-link";
import { EarlierVersions } from "../progress/earlier-versions";
import type { Version } from "../progress/use-draft";
import { Button } from "../ui/button";
import { CopyButton } from "../ui/copy-button";
import { describeVersion } from "./draft";

const neverChanges = (): (() => void) => () => undefined;

interface ToolbarProps {
  state: BuilderState;
  versions: Version[];
  onStart(spec: Spec, name: string): void;
}

/** The examples to start from, and the link to what is on the page. */
export function Toolbar({ state, versions, onStart }: ToolbarProps): ReactNode {
  const page = useSyncExternalStore(
    neverChanges,
    () => location.origin + location.pathname,
    () => "",
  );
  const link = page + writeFragment(state);
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 border-y border-line py-2.5">
      <div role="group" aria-label="Start from" className="flex flex-wrap items-center gap-1.5">
        <span aria-hidden className="mr-1 text-[0.8125rem] text-muted">
          Start from
        </span>
        {[...EXAMPLES, BLANK].map((spec) => (
          <Button
            key={spec.name}
            size="small"
            onClick={() => onStart(spec, spec === BLANK ? "scratch" : spec.name)}
          >
            {spec === BLANK ? "Scratch" : spec.name}
          </Button>
        ))}
      </div>
      <div className="flex flex-wrap items-center gap-x-3 text-[0.8125rem] text-muted">
        {link.length > SAFE_LINK_LENGTH && "This link is long, and some chat tools may cut it."}
        <EarlierVersions versions={versions} describe={describeVersion} />
        <CopyButton size="small" text={link}>
          Copy link
        </CopyButton>
      </div>
    </div>
  );
}
