import type { ReactNode } from "react";

export type ButtonProps = { children: ReactNode } & (
  | { primary?: true; secondary?: never; danger?: never }
  | { secondary?: true; primary?: never; danger?: never }
  | { danger: true; primary?: never; secondary?: never; [other: string]: unknown }
);
