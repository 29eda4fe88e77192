import type { RequireAllOrNone, RequireExactlyOne } from "type-fest";

interface Holds<V> {
  value: V;
  onChange(value: V): void;
}

export type PickerProps<T> = { readonly options: readonly T[] } &
  RequireExactlyOne<{ label: string; "aria-label": string }> &
  RequireAllOrNone<{ onCreate: (text: string) => void; createLabel: string }> &
  ((Holds<T> & { multiple?: false; max?: undefined }) | (Holds<T[]> & { multiple: true; max?: number }));
