import type { ComponentProps } from "react";

type Named =
  | { label: string; "aria-label"?: never }
  | { "aria-label": string; label?: never };

export type SearchFieldProps = Omit<ComponentProps<"input">, "size"> &
  Named & { size?: "small" | "large" };
