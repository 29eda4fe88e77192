import clsx from "clsx";
import type { ReactNode } from "react";

interface ProgressBarProps {
  label: string;
  done: number;
  total: number;
  className?: string;
}

export function ProgressBar({ label, done, total, className }: ProgressBarProps): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={done}
      aria-valuemax={total}
      className={clsx("h-1.5 overflow-hidden rounded-full bg-line", className)}
    >
      <div
        className="h-full origin-left bg-accent transition-transform"
        style={{ transform: `scaleX(${total > 0 ? done / total : 0})` }}
      />
    </div>
  );
}
