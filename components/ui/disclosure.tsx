import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface DisclosureProps extends ComponentProps<"details"> {
  summary: ReactNode;
  summaryClassName?: string;
}

export function Disclosure({
  summary,
  summaryClassName,
  children,
  ...details
}: DisclosureProps): ReactNode {
  return (
    <details {...details}>
      <summary
        className={clsx(
          "flex min-h-6 cursor-pointer list-none items-center gap-1.5",
          summaryClassName,
        )}
      >
        <ChevronRight
          aria-hidden
          size={14}
          className="shrink-0 text-muted transition-transform [details[open]>summary>&]:rotate-90"
        />
        {summary}
      </summary>
      {children}
    </details>
  );
}
