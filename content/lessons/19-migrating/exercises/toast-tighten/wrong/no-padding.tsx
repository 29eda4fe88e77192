type Timing =
  | { sticky?: false; seconds?: number }
  | { sticky: true };

type Undo =
  | { onUndo: () => void; undoLabel?: string }
  | { onUndo?: () => void; undoLabel?: never };

export type ToastProps = { text: string } & Timing & Undo;
