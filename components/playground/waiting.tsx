import type { ReactNode } from "react";

/** The build cannot know what the address holds, and other code in its place would mislead. */
export function Waiting(): ReactNode {
  return (
    <p className="min-h-64 flex-1 bg-code px-3.5 py-3 text-sm text-muted">
      Opening the editor…<noscript> It needs JavaScript, which is turned off.</noscript>
    </p>
  );
}
