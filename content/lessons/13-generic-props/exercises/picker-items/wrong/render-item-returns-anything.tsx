export type PickerProps<Item> = {
  items: readonly Item[];
  onPick: (item: Item) => void;
} & (
  | { labelKey: keyof Item; renderItem?: never }
  | { renderItem: (item: Item) => unknown; labelKey?: never }
);
