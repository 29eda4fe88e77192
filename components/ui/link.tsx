"use client";

import NextLink from "next/link";
import { useState, type ComponentProps, type ReactNode } from "react";
import { noteLink } from "../share/history";

export type LinkProps = Omit<ComponentProps<typeof NextLink>, "prefetch" | "href" | "as"> & {
  href: string;
  /** Fetches its page as soon as the link is in view. */
  isLikely?: boolean;
};

/** Fetches its page on hover or focus. Fetching every link in view would hold up the compiler. */
export function Link({ isLikely = false, ...props }: LinkProps): ReactNode {
  const [isWanted, setWanted] = useState(isLikely);
  const want = (): void => setWanted(true);
  return (
    <NextLink
      {...props}
      prefetch={isWanted ? "auto" : false}
      onPointerEnter={want}
      onFocus={want}
      onNavigate={(event) => {
        noteLink(props.href);
        props.onNavigate?.(event);
      }}
    />
  );
}
