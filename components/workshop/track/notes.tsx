import { useMemo, type ReactNode } from "react";
import { parseMarkdown } from "@/lib/course/content/markdown";
import { renderMarkdown } from "../lesson/render-markdown";

function render(notes: string): ReactNode {
  try {
    return renderMarkdown(parseMarkdown(notes), notes);
  } catch {
    return <p>{notes}</p>;
  }
}

/** Line breaks are kept, as they are in a chat message. */
export function Notes({ notes }: { notes: string }): ReactNode {
  return <div className="prose text-base">{useMemo(() => render(notes), [notes])}</div>;
}
