import type { ReactNode } from "react";
import { allOf, code, fewOf, isOrAre } from "@/lib/props/messages";
import { Notice } from "../ui/notice";
import { RichText } from "../ui/rich-text";

/** Pasted code imports its neighbors, and that is no fault of the reader's. */
export function UnresolvedNotice({ modules }: { modules: string[] }): ReactNode {
  if (modules.length === 0) return null;
  const source = modules.length === 1 ? "it" : "them";
  return (
    <Notice tone="info" className="shrink-0 rounded-none border-b border-line">
      <RichText>{`${allOf(fewOf(modules.map(code)))} ${isOrAre(modules)} not available here, so what comes from ${source} is not checked. To check an imported type, paste its declaration in place of the import.`}</RichText>
    </Notice>
  );
}
