import type { SelectHTMLAttributes } from "react";

interface Holding<Value>
  extends Omit<SelectHTMLAttributes<HTMLSelectElement>, "multiple" | "value" | "onChange"> {
  value: Value;
  onChange(value: Value): void;
}

export type SelectProps =
  | (Holding<string[]> & { multiple: true })
  | (Holding<string> & { multiple?: false });
