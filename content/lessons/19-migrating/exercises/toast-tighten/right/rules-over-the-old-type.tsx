type Old = { text: string; sticky?: boolean; seconds?: number; onUndo?: () => void; undoLabel?: string };

export type ToastProps = Old &
  ({ sticky?: false } | { seconds?: undefined }) &
  ({ onUndo: () => void } | { undoLabel?: undefined });
