import type { ReactNode } from "react";

export type PickerProps<Item> = {
  items: object[];
  onPick: (item: object) => void;
  labelKey?: string;
  renderItem?: (item: object) => ReactNode;
};
