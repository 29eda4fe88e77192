import type { CSSProperties, ReactNode } from "react";
import { shortLabel } from "@/lib/props/messages";
import type { Combination } from "@/lib/props/model";

function labelOf({ values = {} }: Combination, prop: string): string {
  if (!Object.hasOwn(values, prop)) return prop;
  const value = values[prop] ?? "";
  if (value === "true") return prop;
  if (/^"/.test(value)) return `${prop}=${value}`;
  return /^(false|null|-?\d)/.test(value) ? `${prop}={${value}}` : `${prop}: ${shortLabel(value)}`;
}

/** For each prop, its longest label in characters, so that the rows line up like columns. */
export function measureSlots(props: string[], rows: Combination[]): Map<string, number> {
  return new Map(
    props.map((prop) => [prop, Math.max(...rows.map((row) => labelOf(row, prop).length))]),
  );
}

interface CombinationLabelProps {
  row: Combination;
  /** Without them, the props that are present follow each other. */
  slots?: Map<string, number>;
}

export function CombinationLabel({ row, slots }: CombinationLabelProps): ReactNode {
  if (row.present.length === 0) return <span className="px-1.5 font-sans text-muted">none</span>;
  return (slots ? [...slots.keys()] : row.present).map((prop) => (
    <span
      key={prop}
      className="slot"
      style={{ "--slot": `calc(${slots?.get(prop) ?? 0}ch + 12px)` } as CSSProperties}
    >
      {row.present.includes(prop) && <span className="chip">{labelOf(row, prop)} </span>}
    </span>
  ));
}
