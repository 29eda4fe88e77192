export type ToastProps = {
  text: string;
  sticky?: boolean;
  seconds?: number;
  onUndo?: () => void;
  undoLabel?: string;
};
