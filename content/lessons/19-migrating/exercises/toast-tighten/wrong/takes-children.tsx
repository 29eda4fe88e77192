type S =
  { sticky?: false; seconds?: number } | { sticky?: boolean; seconds?: never };
type U =
  | { onUndo: () => void; undoLabel?: string }
  | { onUndo?: () => void; undoLabel?: never };
export type ToastProps = { text: string; children?: React.ReactNode } & S & U;
