type L =
  | { label: string; "aria-label"?: never }
  | { "aria-label": string; label?: never };
type C =
  | { onCreate: (t: string) => void; createLabel: string }
  | { onCreate?: never; createLabel?: never };
type M<T> = {
  multiple: true;
  value: T[];
  onChange: (v: T[]) => void;
  max?: number;
};
type O<T> = {
  multiple?: false;
  value: T;
  onChange: (v: T) => void;
  max?: never;
};
export type PickerProps<T extends {}> = { options: T[] } & L &
  C &
  (M<T> | O<T>);
