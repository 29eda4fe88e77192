import type { ReactNode } from "react";

/** The strip above an editor: what it holds, and its buttons. */
export function Toolbar({
  title,
  children,
}: {
  title: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="flex h-10 shrink-0 items-center gap-0.5 border-b border-line pr-1.5 pl-3.5">
      <div className="mr-auto min-w-0 truncate pr-2 text-[0.8125rem] font-medium text-muted">
        {title}
      </div>
      <div className="flex shrink-0 items-center gap-0.5 print:hidden">{children}</div>
    </div>
  );
}
