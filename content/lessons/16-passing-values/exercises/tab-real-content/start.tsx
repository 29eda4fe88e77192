import type { ReactNode } from "react";

export type TabProps = { icon: string } & (
  | { children: ReactNode; "aria-label"?: string }
  | { children?: ReactNode; "aria-label": string }
);
