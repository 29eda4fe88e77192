import clsx from "clsx";
import type { CSSProperties, ReactNode, Ref } from "react";
import { indentOf, NO_TYPE_HERE } from "@/engine/editor";
import type { Report } from "@/lib/props/explain";
import type { Token } from "@/lib/site/highlight/palette";
import { underline, type Piece } from "@/lib/site/highlight/underline";

export function Pieces({ pieces }: { pieces: Piece[] }): ReactNode {
  return pieces.map(({ text, kind, isUnderlined }, index) =>
    kind || isUnderlined ? (
      <span key={index} className={clsx(kind && `token-${kind}`, isUnderlined && "squiggle")}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}

function indentStyle(pieces: Piece[]): CSSProperties | undefined {
  const indent = indentOf(pieces.map(({ text }) => text).join(""));
  return indent > 0 ? ({ "--indent": indent } as CSSProperties) : undefined;
}

interface CodeLinesProps {
  lines: Token[][];
  report?: Partial<Report>;
  isNumbered?: boolean;
  className?: string;
  ref?: Ref<HTMLPreElement>;
}

/** Highlighted code that cannot be edited. With numbers, it matches an editor to the pixel. */
export function CodeLines({
  lines,
  report,
  isNumbered,
  className,
  ref,
}: CodeLinesProps): ReactNode {
  return (
    // Focusable, so that long lines can be scrolled from the keyboard.
    <pre
      ref={ref}
      tabIndex={0}
      className={clsx("code-text code-lines", isNumbered && "code-numbered", className)}
    >
      <code>
        {underline(lines, report?.problems ?? []).map((pieces, index) => {
          const query = report?.queries?.find(({ line }) => line === index + 1);
          return (
            <span key={index} className="code-line" style={indentStyle(pieces)}>
              <Pieces pieces={pieces} />
              {query && <span className="type-answer"> {query.type ?? NO_TYPE_HERE}</span>}
              {"\n"}
            </span>
          );
        })}
      </code>
    </pre>
  );
}
