import type { ReactNode } from "react";

export type ButtonProps = { children: ReactNode } & (
  | { primary?: true }
  | { secondary?: true }
  | { danger?: true }
);
