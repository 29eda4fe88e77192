import { useMemo, type ReactNode } from "react";
import { encode } from "uqr";

/** The most bytes that the largest QR code holds. */
export const QR_CAPACITY = 2953;

/** Black on white in both themes, which is what cameras expect. */
export function QrCode({ text, className }: { text: string; className?: string }): ReactNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { border: 4 });
    const squares = data.flatMap((row, y) =>
      row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")),
    );
    return { size, path: squares.join("") };
  }, [text]);
  return (
    <svg
      role="img"
      aria-label="QR code of the track's link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={className}
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
