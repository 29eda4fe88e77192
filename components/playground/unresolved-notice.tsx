import type { ReactNode } from "react";
import { allOf, code, fewOf } from "@/lib/props/messages";
import { Notice } from "../ui/notice";
import { RichText } from "../ui/rich-text";

/** Pasted code imports its neighbours, and that is no fault of the reader's. */
export function UnresolvedNotice({ modules }: { modules: string[] }): ReactNode {
  if (modules.length === 0) return null;
  const source = modules.length === 1 ? "it" : "them";
  return (
    <Notice tone="info" className="shrink-0 rounded-none border-b border-line">
      <RichText>{`${allOf(fewOf(modules.map(code)))} cannot be imported here, so what comes from ${source} is not checked.`}</RichText>
    </Notice>
  );
}
