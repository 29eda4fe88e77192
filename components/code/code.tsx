"use client";

import type { ComponentProps, ReactNode } from "react";
import { useNearScreen } from "../editor/use-near-screen";
import { CodeLines } from "./code-lines";
import { useTokens } from "./use-tokens";

type CodeProps = Omit<ComponentProps<typeof CodeLines>, "lines" | "ref"> & { source: string };

/** Highlights in the browser. For code known at build time, pass `tokenise` to `CodeLines`. */
export function Code({ source, ...rest }: CodeProps): ReactNode {
  const [ref, isNear] = useNearScreen<HTMLPreElement>();
  return <CodeLines ref={ref} lines={useTokens(source, isNear)} {...rest} />;
}
