import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { usePathname } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ProgressBar } from "../ui/progress-bar";

interface SidebarFrameProps {
  label: string;
  /** What the sidebar is called when it is folded. */
  title: string;
  /** Stands above the progress bar. */
  heading?: ReactNode;
  passed?: { done: number; total: number };
  /** It folds again when this changes. The default is the path. */
  page?: string;
  children?: ReactNode;
}

/** On a narrow screen it folds into one line. */
export function SidebarFrame({
  label,
  title,
  heading,
  passed,
  page,
  children,
}: SidebarFrameProps): ReactNode {
  const path = usePathname();
  const pathname = page ?? path;
  const [openOn, setOpenOn] = useState<string>();
  const isOpen = openOn === pathname;
  return (
    <nav
      aria-label={label}
      className="shrink-0 border-b border-line text-sm lg:sticky lg:top-14 lg:h-[calc(100dvh-3.5rem)] lg:w-68 lg:overflow-y-auto lg:border-r lg:border-b-0 print:hidden"
    >
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpenOn(isOpen ? undefined : pathname)}
        className={clsx(
          "flex h-11 w-full cursor-pointer items-center gap-2 px-4 font-medium sm:px-8 lg:hidden",
          heading && "bg-accent-soft",
        )}
      >
        <span className="truncate">{title}</span>
        <ChevronDown
          aria-hidden
          size={15}
          className={clsx("shrink-0 text-muted transition-transform", isOpen && "rotate-180")}
        />
        {passed && (
          <span className="ml-auto shrink-0 font-normal text-muted">
            {passed.done} of {passed.total} {!heading && "exercises "}passed
          </span>
        )}
      </button>
      <div className={clsx("px-2 pb-6 lg:block lg:px-3 lg:pt-6", !isOpen && "hidden")}>
        {heading}
        {passed && (
          <div className="hidden px-3 lg:block">
            <p className="mb-2 text-[0.8125rem] text-muted">
              {passed.done} of {passed.total} exercises passed
            </p>
            <ProgressBar label="Exercises passed" {...passed} />
          </div>
        )}
        {children}
      </div>
    </nav>
  );
}
