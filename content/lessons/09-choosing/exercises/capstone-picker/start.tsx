export type PickerProps<T> = {
  options: T[];
  label?: string;
  "aria-label"?: string;
  multiple?: boolean;
  value: T | T[];
  onChange: (value: T | T[]) => void;
  max?: number;
  onCreate?: (text: string) => void;
  createLabel?: string;
};
