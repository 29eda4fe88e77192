type ToastProps = { text: string; seconds: number } & (
  | { href: string; onUndo?: never }
  | { onUndo: () => void; href?: never }
);

export type StickyToastProps = Pick<ToastProps, "text" | "href" | "onUndo">;
