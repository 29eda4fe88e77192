import { useEffect, useId, useState, type ReactNode } from "react";
import { isTooLarge, SOURCE_LIMIT_LABEL } from "@/lib/compiler/snippet";
import { SAFE_LINK_LENGTH } from "@/lib/learner/share/playground-link";
import { formatCount } from "@/lib/support/text/format-count";
import { BASE_PATH } from "../site/base-path";
import { CopyButton } from "../ui/copy-button";
import { copyText } from "../ui/copy-text";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";

export const absoluteUrl = (path: string): string => location.origin + BASE_PATH + path;

export function CopyField({
  label,
  text,
  action,
}: Record<"label" | "text" | "action", string>): ReactNode {
  const id = useId();
  return (
    <div>
      <label htmlFor={id} className="mb-1 block text-sm font-medium">
        {label}
      </label>
      <div className="flex gap-2">
        <input
          id={id}
          readOnly
          value={text}
          onFocus={({ target }) => {
            target.select();
            requestAnimationFrame(() => target.scrollTo(0, 0));
          }}
          className="field min-w-0 flex-1 font-mono"
        />
        <CopyButton text={text}>{action}</CopyButton>
      </div>
    </div>
  );
}

function SharedLink({ makePath }: { makePath(): string }): ReactNode {
  const [url] = useState(() => absoluteUrl(makePath()));
  const [isCopied, setCopied] = useState<boolean>();
  useEffect(() => void copyText(url).then(setCopied), [url]);
  return (
    <>
      <Notice tone={isCopied ? "good" : "info"}>
        {isCopied ? "Link copied." : "Copy the link below."} The code is in the link itself, and is
        stored on no server.
      </Notice>
      <CopyField label="Link" text={url} action="Copy link" />
      {url.length > SAFE_LINK_LENGTH && (
        <Notice tone="warning">
          This link has {formatCount(url.length)} characters, and chat tools may cut one that passes{" "}
          {formatCount(SAFE_LINK_LENGTH)}. Shorten the code, or send the link in a code block or a
          file.
        </Notice>
      )}
    </>
  );
}

interface ShareDialogProps {
  title: string;
  source: string;
  /** Without the base path. Not called for a source that is over the limit. */
  makePath(): string;
  onClose(): void;
  children?: ReactNode;
}

/** Copies a link as it opens, and shows it. */
export function ShareDialog({
  source,
  makePath,
  children,
  ...dialog
}: ShareDialogProps): ReactNode {
  return (
    <Dialog {...dialog}>
      {isTooLarge(source) ? (
        <Notice tone="error">
          A link can contain at most {SOURCE_LIMIT_LABEL} of code. Shorten the code to share it.
        </Notice>
      ) : (
        <>
          <SharedLink makePath={makePath} />
          {children}
        </>
      )}
    </Dialog>
  );
}
