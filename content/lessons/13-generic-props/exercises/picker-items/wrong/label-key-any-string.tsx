import type { ReactNode } from "react";

export type PickerProps<Item> = {
  items: readonly Item[];
  onPick: (item: Item) => void;
} & (
  | { labelKey: string; renderItem?: never }
  | { renderItem: (item: Item) => ReactNode; labelKey?: never }
);
