import type { ReactNode } from "react";
import { CopyButton } from "../ui/copy-button";

/** Host names under which a link is of no use to anyone else. */
export const THIS_COMPUTER = /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/;

interface LearnersLinkProps {
  link: string;
  /** The buttons that stand beside "Copy link". */
  children: ReactNode;
}

export function LearnersLink({ link, children }: LearnersLinkProps): ReactNode {
  return (
    <>
      <label className="grid gap-1.5 font-medium">
        Link for learners
        <input
          readOnly
          value={link}
          onFocus={({ target }) => target.select()}
          className="field w-full bg-code font-mono font-normal"
        />
      </label>
      <div className="flex flex-wrap gap-2">
        <CopyButton text={link} look="primary">
          Copy link
        </CopyButton>
        {children}
      </div>
    </>
  );
}
