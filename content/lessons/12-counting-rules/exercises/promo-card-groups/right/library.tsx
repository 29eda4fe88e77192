import type { RequireAllOrNone, RequireAtLeastOne } from "type-fest";

export type PromoProps = RequireAtLeastOne<
  { id: string; heading?: string; image?: string },
  "heading" | "image"
> &
  RequireAllOrNone<{ href: string; linkText: string }>;
