import type { DistributedOmit } from "type-fest";

type ToastProps = { text: string; seconds: number } & (
  | { href: string; onUndo?: never }
  | { onUndo: () => void; href?: never }
);

export type StickyToastProps = DistributedOmit<ToastProps, "seconds">;
