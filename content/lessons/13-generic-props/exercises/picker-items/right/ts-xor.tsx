import type { ReactNode } from "react";
import type { XOR } from "ts-xor";

export type PickerProps<Item> = { items: Item[]; onPick: (item: Item) => void } & XOR<
  { labelKey: keyof Item },
  { renderItem: (item: Item) => ReactNode }
>;
