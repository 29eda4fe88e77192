import { formatCount } from "../../support/text/format-count";
import { compiles, isLeak, MAX_ROWS, type Table, type Verdicts } from "../model";
import { code } from "./words";

export interface Summary {
  total: number;
  compiling: number;
  rejected: number;
  leaks: number;
  /** Such as "3 of 8 combinations compile". */
  sentence: string;
}

export function summarise(rows: readonly Verdicts[]): Summary {
  const total = rows.length;
  const compiling = rows.filter(compiles).length;

  const noun = total === 1 ? "combination" : "combinations";
  const verb = compiling === 1 || total === 1 ? "compiles" : "compile";
  return {
    total,
    compiling,
    rejected: total - compiling,
    leaks: rows.filter(isLeak).length,
    sentence: `${formatCount(compiling)} of ${formatCount(total)} ${noun} ${verb}`,
  };
}

/** The props that every row passes, such as `title` and `pick="one"`. */
export function fixedLabels({ fixed, fixedValues = {} }: Table): string[] {
  return fixed.map((name) =>
    Object.hasOwn(fixedValues, name) ? `${name}=${fixedValues[name]}` : name,
  );
}

export function describeTooMany(subject: string, rowCount: number): string {
  const count = rowCount > 1e9 ? "over a billion" : formatCount(rowCount);
  return `${code(subject)} has ${count} combinations, and a table can show ${formatCount(MAX_ROWS)}. Choose which props to vary.`;
}
