"use client";

import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { CopyButton } from "../ui/copy-button";

interface ShareButtonsProps {
  /** In full if the build knows the site's public address, and otherwise a path. */
  address: string;
  /** Markdown that makes sense without the link. */
  review: string;
  className?: string;
}

const THIS_COMPUTER =
  /^https?:\/\/(?:(?:[^/]+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])[:/]/;

export function ShareButtons({ address, review, className }: ShareButtonsProps): ReactNode {
  const [isWarning, setWarning] = useState(false);
  const link = (): string => new URL(address, location.href).href;
  const isLocal = (): boolean => THIS_COMPUTER.test(link());
  const hideNote = (): void => setWarning(false);
  return (
    <div className={clsx("relative flex gap-1 print:hidden", className)}>
      <span onClick={() => setWarning(isLocal())} onBlur={hideNote} onMouseLeave={hideNote}>
        <CopyButton text={link} look="quiet" size="small" className="min-w-24">
          Copy link
        </CopyButton>
      </span>
      <CopyButton
        text={() => (isLocal() ? `${review}\n` : `${review}\n\nMore: ${link()}\n`)}
        look="quiet"
        size="small"
        className="min-w-38"
      >
        Copy for a review
      </CopyButton>
      <p
        role="status"
        className="absolute top-9 z-10 w-63 rounded-lg border-edge bg-raised text-sm not-empty:border not-empty:px-3 not-empty:py-2 not-empty:shadow-lg"
      >
        {isWarning &&
          "This link works only on this computer. To share the code, use “Copy for a review”."}
      </p>
    </div>
  );
}
