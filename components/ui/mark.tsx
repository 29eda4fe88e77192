import clsx from "clsx";
import type { ReactNode } from "react";

interface MarkProps {
  isGood: boolean;
  /** For screen readers. Leave it out when the word stands beside the mark. */
  label?: string;
  className?: string;
}

/** A green tick or a red cross. Drawn in CSS, because a table may hold three thousand. */
export function Mark({ isGood, label, className }: MarkProps): ReactNode {
  return (
    <span
      role={label && "img"}
      aria-label={label}
      className={clsx("mark", isGood ? "mark-good" : "mark-bad", className)}
    />
  );
}
