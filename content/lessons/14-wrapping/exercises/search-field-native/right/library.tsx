import type { ComponentPropsWithoutRef } from "react";
import type { Merge, RequireExactlyOne } from "type-fest";

export type SearchFieldProps = RequireExactlyOne<
  Merge<ComponentPropsWithoutRef<"input">, { label: string; size?: "small" | "large" }>,
  "label" | "aria-label"
>;
