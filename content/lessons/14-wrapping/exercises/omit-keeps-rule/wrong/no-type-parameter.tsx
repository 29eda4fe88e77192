type ToastProps = { text: string; seconds: number } & (
  | { href: string; onUndo?: never }
  | { onUndo: () => void; href?: never }
);

export type StickyToastProps = ToastProps extends unknown
  ? Omit<ToastProps, "seconds">
  : never;
