type Named =
  | { label: string; "aria-label"?: never }
  | { "aria-label": string; label?: never };

type Selecting<T> =
  | {
      multiple?: false;
      value: T;
      onChange: (value: T) => void;
      max?: never;
    }
  | {
      multiple: true;
      value: T[];
      onChange: (value: T[]) => void;
      max?: number;
    };

type Creating =
  | { onCreate: (text: string) => void; createLabel: string }
  | { onCreate?: never };

export type PickerProps<T> = { options: T[] } & Named &
  Selecting<T> &
  Creating;
