import type { ReactNode } from "react";

interface Shared<T> {
  items: T[];
  onPick(item: T): void;
}

interface ByKey<T> extends Shared<T> {
  labelKey: keyof T & string;
  renderItem?: undefined;
}

interface ByFunction<T> extends Shared<T> {
  labelKey?: undefined;
  renderItem: (item: NoInfer<T>) => ReactNode;
}

export type PickerProps<T extends object> = ByKey<T> | ByFunction<T>;
