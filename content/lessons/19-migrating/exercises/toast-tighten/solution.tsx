type Timing =
  | { sticky?: false; seconds?: number }
  | { sticky?: boolean; seconds?: never };

type Undo =
  | { onUndo: () => void; undoLabel?: string }
  | { onUndo?: () => void; undoLabel?: never };

export type ToastProps = { text: string } & Timing & Undo;
