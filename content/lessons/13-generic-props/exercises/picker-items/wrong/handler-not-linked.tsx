import type { ReactNode } from "react";

export type PickerProps<Item> = {
  items: readonly Item[];
  onPick: (item: object) => void;
} & (
  | { labelKey: keyof Item; renderItem?: never }
  | { renderItem: (item: Item) => ReactNode; labelKey?: never }
);
