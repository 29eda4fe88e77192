import type { ComponentProps } from "react";

export type SearchFieldProps = ComponentProps<"input"> & {
  label?: string;
  size?: "small" | "large";
};
