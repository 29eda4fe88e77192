import type { ReactNode } from "react";

export type ButtonProps = {
  children: ReactNode;
  primary?: boolean;
  secondary?: boolean;
  danger?: boolean;
};
