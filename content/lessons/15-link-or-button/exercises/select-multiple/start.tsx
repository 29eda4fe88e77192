import type { ComponentProps } from "react";

export type SelectProps = ComponentProps<"select"> & {
  value: string | string[];
  onChange: (value: string | string[]) => void;
};
