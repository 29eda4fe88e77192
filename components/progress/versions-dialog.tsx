import { useId, type ReactNode } from "react";
import { MAX_VERSIONS } from "@/lib/learner/progress/drafts";
import { nameCode } from "@/lib/learner/progress/name-code";
import { plural } from "@/lib/support/text/plural";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Disclosure } from "../ui/disclosure";
import type { Version } from "./use-draft";

export interface Description {
  name: string;
  /** How much it holds, as in "6 steps". */
  size: string;
  /** All of it, to read before restoring it. */
  preview: string;
}

/** Code is named by a line that `original` lacks. Any other kind of draft describes itself. */
export type VersionsProps = { versions: Version[] } & (
  { original: string; describe?: never } | { describe(text: string): Description; original?: never }
);

const when = (at: number): string =>
  new Date(at).toLocaleString("en-US", { dateStyle: "medium", timeStyle: "short" });

function Entry({
  version: { reason, at, restore },
  description: { name, size, preview },
  isCode,
}: {
  version: Version;
  description: Description;
  isCode: boolean;
}): ReactNode {
  const nameId = useId();
  return (
    <li className="px-3.5 py-2.5">
      <div className="flex items-center justify-between gap-3">
        <div id={nameId} className="min-w-0">
          <p className={isCode ? "truncate font-mono text-[0.8125rem]/6" : "truncate font-medium"}>
            <bdi>{name}</bdi>
          </p>
          <p className="text-[0.8125rem]/5 text-muted">
            {reason}
            {at !== undefined && (
              <span className="max-sm:block">
                <span className="max-sm:hidden"> · </span>
                {when(at)}
              </span>
            )}
          </p>
        </div>
        {restore ? (
          <Button
            size="small"
            aria-describedby={nameId}
            onClick={({ currentTarget }: { currentTarget: Element }) => {
              // Closing it this way returns the focus to the button that opened it.
              currentTarget.closest("dialog")?.close();
              restore();
            }}
          >
            Restore
          </Button>
        ) : (
          <span className="shrink-0 px-2 text-[0.8125rem] text-muted">In use</span>
        )}
      </div>
      <Disclosure summary={size} summaryClassName="w-fit text-[0.8125rem] text-muted">
        <pre
          tabIndex={0}
          className="mt-1 max-h-56 overflow-auto rounded-lg bg-code p-3 font-mono text-xs/5"
        >
          {preview}
        </pre>
      </Disclosure>
    </li>
  );
}

export function VersionsDialog({
  versions,
  original,
  describe,
  onClose,
}: VersionsProps & { onClose(): void }): ReactNode {
  const texts = versions.map(({ text }) => text);
  const describeCode = (text: string): Description => ({
    name: nameCode(text, original ?? "", texts),
    size: plural(text.trimEnd().split("\n").length, "line"),
    preview: text,
  });
  return (
    <Dialog title="Earlier versions" onClose={onClose}>
      <p className="text-sm leading-6 text-muted">
        The last {MAX_VERSIONS} versions that were replaced are kept. If you restore one, the
        current version is kept too.
      </p>
      <ol className="panel divide-y divide-line text-sm">
        {versions.map((version, index) => (
          <Entry
            key={index}
            version={version}
            description={(describe ?? describeCode)(version.text)}
            isCode={!describe}
          />
        ))}
      </ol>
    </Dialog>
  );
}
