import type { ReactElement, ReactNode } from "react";

export type TabProps =
  | { icon: string; "aria-label": string; children?: ReactNode }
  | { icon: string; "aria-label"?: never; children: string | number | ReactElement | ReactNode[] };
