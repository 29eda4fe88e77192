import type { ReactNode } from "react";

/** Three choices, of which one is taken. `public/icon.svg` is the same drawing. */
export function Logo({ size = 26 }: { size?: number }): ReactNode {
  return (
    <svg aria-hidden width={size} height={size} viewBox="0 0 32 32">
      <rect width="32" height="32" rx="8" fill="#5646d8" />
      <circle cx="16" cy="10.5" r="5" fill="#fff" />
      <circle cx="9.5" cy="21.5" r="3.6" fill="none" stroke="#fff" strokeWidth="1.8" opacity=".6" />
      <circle
        cx="22.5"
        cy="21.5"
        r="3.6"
        fill="none"
        stroke="#fff"
        strokeWidth="1.8"
        opacity=".6"
      />
    </svg>
  );
}
