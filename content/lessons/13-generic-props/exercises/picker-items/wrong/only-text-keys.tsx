import type { ReactNode } from "react";

export type PickerProps<T> = { items: T[]; onPick: (item: T) => void } & (
  | {
      labelKey: {
        [K in keyof T]-?: T[K] extends string | number ? K : never;
      }[keyof T];
      renderItem?: never;
    }
  | { renderItem: (item: T) => ReactNode; labelKey?: never }
);
