type ToastProps = { text: string; seconds: number } & (
  | { href: string; onUndo?: never }
  | { onUndo: () => void; href?: never }
);

export type StickyToastProps = { text: string } & (
  | { href: string }
  | { onUndo: () => void }
);
