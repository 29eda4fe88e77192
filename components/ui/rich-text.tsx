import type { ReactNode } from "react";

/** Text from `lib/`, in which code stands between backticks. Nothing else in it is markup. */
export function RichText({ children }: { children: string }): ReactNode {
  return children.split(/`([^`]*)`/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code key={index} className="inline-code">
        {part}
      </code>
    ),
  );
}
