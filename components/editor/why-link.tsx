"use client";

import { createContext, use, type ReactNode } from "react";
import { Link } from "../ui/link";

/** True on a page that the reader must not be taken away from: a slide or an embed. */
export const WhyOpensNewTab = createContext(false);

/** Leads from a mistake to the page that explains it. */
export function WhyLink({ path }: { path: string }): ReactNode {
  const isNewTab = use(WhyOpensNewTab);
  return (
    <Link
      href={path}
      target={isNewTab ? "_blank" : undefined}
      className="link ml-1.5 shrink-0 text-[0.8125rem] whitespace-nowrap print:hidden"
    >
      Why?<span className="sr-only"> Read about this mistake{isNewTab && ", in a new tab"}</span>
    </Link>
  );
}
