import type { ReactNode } from "react";

type Content = string | React.ReactElement;

export type TabProps = { icon: string } & (
  | { children: Content; "aria-label"?: string }
  | { children?: ReactNode; "aria-label": string }
);
