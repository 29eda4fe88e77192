"use client";

import NextLink from "next/link";
import { useState, type ComponentProps, type ReactNode } from "react";

export type LinkProps = Omit<ComponentProps<typeof NextLink>, "prefetch" | "href"> & {
  href: string;
};

/** Fetches its page on hover or focus. Fetching every link in view would hold up the compiler. */
export function Link(props: LinkProps): ReactNode {
  const [isWanted, setWanted] = useState(false);
  const want = (): void => setWanted(true);
  return <NextLink {...props} prefetch={isWanted} onPointerEnter={want} onFocus={want} />;
}
