import type { ComponentProps } from "react";

type Native = ComponentProps<"select">;

type Single = {
  multiple?: false;
  value: string;
  onChange: (value: string) => void;
};
type Multiple = {
  multiple: true;
  value: string[];
  onChange: (value: string[]) => void;
};

export type SelectProps = Native & (Single | Multiple);
