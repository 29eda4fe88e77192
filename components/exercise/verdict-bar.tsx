import clsx from "clsx";
import { CircleCheck, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";

interface VerdictBarProps {
  isPassing: boolean;
  /** Read out by screen readers when it changes. */
  text: string;
  children?: ReactNode;
}

export function VerdictBar({ isPassing, text, children }: VerdictBarProps): ReactNode {
  const Icon = isPassing ? CircleCheck : CircleDashed;
  return (
    <div
      className={clsx(
        "flex min-h-12 flex-wrap items-center justify-between gap-x-4 gap-y-1 border-t border-line px-3.5 py-2 transition-colors",
        isPassing ? "bg-good-soft" : "bg-code",
      )}
    >
      <p
        role="status"
        data-verdict={isPassing ? "passed" : "failed"}
        className={clsx("flex items-center gap-2 text-sm font-semibold", isPassing && "text-good")}
      >
        <Icon aria-hidden size={17} className={clsx("shrink-0", !isPassing && "text-muted")} />
        {text}
      </p>
      {children}
    </div>
  );
}
