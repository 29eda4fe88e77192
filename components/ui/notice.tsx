import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { icon: Info, box: "bg-accent-soft", mark: "text-accent" },
  good: { icon: CircleCheck, box: "bg-good-soft", mark: "text-good" },
  warning: { icon: TriangleAlert, box: "bg-warn-soft", mark: "text-warn" },
  error: { icon: CircleAlert, box: "bg-bad-soft", mark: "text-bad" },
};

interface NoticeProps {
  tone: keyof typeof TONES;
  children: ReactNode;
  /** Buttons for what to do about it. */
  actions?: ReactNode;
  className?: string;
}

export function Notice({ tone, children, actions, className }: NoticeProps): ReactNode {
  const { icon: Icon, box, mark } = TONES[tone];
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      className={clsx(
        "flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg px-3.5 py-2.5 text-sm leading-6",
        box,
        className,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-2.5">
        <Icon aria-hidden size={16} className={clsx("mt-1 shrink-0", mark)} />
        <div className="min-w-0 wrap-anywhere">{children}</div>
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </div>
  );
}
