import type { ComponentProps } from "react";

type Named =
  | { label: string; "aria-label"?: never }
  | { "aria-label": string; label?: never };

export type SearchFieldProps = Pick<ComponentProps<"input">, "value" | "onChange" | "placeholder" | "disabled"> &
  Named & { size?: "small" | "large" };
