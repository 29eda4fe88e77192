import type { ComponentProps } from "react";

type Native = Omit<ComponentProps<"select">, "value" | "onChange">;

type Single = {
  multiple?: never;
  value: string;
  onChange: (value: string) => void;
};
type Multiple = {
  multiple: true;
  value: string[];
  onChange: (value: string[]) => void;
};

export type SelectProps = Native & (Single | Multiple);
