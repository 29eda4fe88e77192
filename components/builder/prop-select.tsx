import type { ReactNode } from "react";
import type { Spec } from "@/lib/props/form";
import { CHIP_CONTROL } from "./picker-row";

interface PropSelectProps {
  id: string;
  "aria-label": string;
  spec: Spec;
  prop: number;
  onChange(prop: number): void;
}

export function PropSelect({ spec, prop, onChange, ...names }: PropSelectProps): ReactNode {
  return (
    <select
      {...names}
      value={prop}
      onChange={({ target }) => onChange(Number(target.value))}
      className={`${CHIP_CONTROL} cursor-pointer`}
    >
      {spec.props.map(({ name }, index) => (
        <option key={index} value={index}>
          {name.trim() || `(prop ${index + 1})`}
        </option>
      ))}
    </select>
  );
}
