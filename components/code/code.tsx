"use client";

import type { ComponentProps, ReactNode } from "react";
import { CodeLines } from "./code-lines";
import { useTokens } from "./use-tokens";

type CodeProps = Omit<ComponentProps<typeof CodeLines>, "lines"> & { source: string };

/** Highlights in the browser. For code known at build time, pass `tokenise` to `CodeLines`. */
export function Code({ source, ...rest }: CodeProps): ReactNode {
  return <CodeLines lines={useTokens(source)} {...rest} />;
}
