import type { ReactNode } from "react";

type Content = Exclude<ReactNode, false | null | undefined>;

export type TabProps = { icon: string } & (
  | { children: Content; "aria-label"?: string }
  | { children?: ReactNode; "aria-label": string }
);
