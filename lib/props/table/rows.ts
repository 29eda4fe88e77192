import { combinations } from "../../support/lists";
import type { Combination } from "../model";
import type { Value } from "../probe";

/** A prop that appears in the calls. */
export interface Column {
  name: string;
  samples: Value[];
  varies: boolean;
  canBeAbsent: boolean;
}

/** One prop as a row passes it. */
interface Argument {
  name: string;
  sample: Value;
  column: Column;
}

export function countRows(columns: Column[]): number {
  return columns.reduce(
    (count, each) => count * (each.samples.length + Number(each.canBeAbsent)),
    1,
  );
}

function product(columns: Column[]): Argument[][] {
  const ways = columns.map((column): Argument[][] => [
    ...column.samples.map((sample) => [{ name: column.name, sample, column }]),
    ...(column.canBeAbsent ? [[]] : []),
  ]);
  return combinations(ways).map((call) => call.flat());
}

/** Grouped by discriminant, and within each group the fewest props first. */
export function listCalls(columns: Column[]): Argument[][] {
  const heads = product(columns.filter(({ canBeAbsent }) => !canBeAbsent));
  const extras = product(columns.filter(({ canBeAbsent }) => canBeAbsent));
  extras.sort((a, b) => a.length - b.length);
  return heads.flatMap((head) => extras.map((extra) => [...head, ...extra]));
}

export function toCombination(call: Argument[]): Combination {
  const varying = call.filter(({ column }) => column.varies);
  const present = varying.map(({ column }) => column.name);
  const picks = varying.filter(({ column }) => column.samples.length > 1);
  if (picks.length === 0) return { present };
  const values = Object.fromEntries(picks.map(({ name, sample }) => [name, sample.label]));
  return { present, values };
}

/** The call behind a row, or `undefined` if the row is not one of these columns'. */
export function callOfRow(columns: Column[], row: Combination): Argument[] | undefined {
  const labels = new Map(Object.entries(row.values ?? {}));
  const call = columns.flatMap((column) => {
    if (column.varies && !row.present.includes(column.name)) return [];
    const sample = column.samples.find(
      ({ label }) => column.samples.length === 1 || label === labels.get(column.name),
    );
    return sample ? [{ name: column.name, sample, column }] : [];
  });
  return toCombination(call).present.length === row.present.length ? call : undefined;
}
