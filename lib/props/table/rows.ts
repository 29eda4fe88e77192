import { combinations } from "../../support/lists";
import type { Combination } from "../model";
import type { Column } from "./plan";
import type { Value } from "./prop-values";

/** One prop as a call passes it. */
export interface Argument {
  column: Column;
  value: Value;
}

function product(columns: Column[]): Argument[][] {
  const ways = columns.map((column): Argument[][] => [
    ...column.values.map((value) => [{ column, value }]),
    ...(column.canBeAbsent ? [[]] : []),
  ]);
  return combinations(ways).map((call) => call.flat());
}

/** Grouped by tag, and within each group the fewest props first. */
export function listCalls(columns: Column[]): Argument[][] {
  const tags = product(columns.filter(({ canBeAbsent }) => !canBeAbsent));
  const extras = product(columns.filter(({ canBeAbsent }) => canBeAbsent));
  extras.sort((a, b) => a.length - b.length);
  return tags.flatMap((tag) => extras.map((extra) => [...tag, ...extra]));
}

export function toCombination(call: Argument[]): Combination {
  const varying = call.filter(({ column }) => column.varies);
  const present = varying.map(({ column }) => column.name);
  const picks = varying.filter(({ column }) => column.values.length > 1);
  if (picks.length === 0) return { present };
  const values = Object.fromEntries(picks.map(({ column, value }) => [column.name, value.label]));
  return { present, values };
}

/** The call behind a row, or `undefined` if the row is not one of these columns'. */
export function callOfRow(columns: Column[], row: Combination): Argument[] | undefined {
  const labels = new Map(Object.entries(row.values ?? {}));
  const call = columns.flatMap((column) => {
    if (column.varies && !row.present.includes(column.name)) return [];
    const value = column.values.find(
      ({ label }) => column.values.length === 1 || label === labels.get(column.name),
    );
    return value ? [{ column, value }] : [];
  });
  return toCombination(call).present.length === row.present.length ? call : undefined;
}
