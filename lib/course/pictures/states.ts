import {
  compiles,
  isLeak,
  type Combination,
  type Row,
  type Table,
  type TableResult,
} from "../../props/model";
import type { Drawn } from "./types";

const MAX_STATES = 32;

export interface State extends Combination {
  isAllowed: boolean;
  isSensible: boolean;
  /** Rejected as JSX, yet it gets through a variable. */
  leaks: boolean;
}

const COUNTS = new Map<string, (passed: number, all: number) => boolean>([
  ["at-most-one", (passed) => passed <= 1],
  ["exactly-one", (passed) => passed === 1],
  ["at-least-one", (passed) => passed >= 1],
  ["all-or-none", (passed, all) => passed === 0 || passed === all],
]);

/** Each listed state, as its props and the values that it asks of them. */
function readList(sensible: string): Map<string, string | undefined>[] {
  return sensible.split(",").map((state) => {
    const terms = state.split("+").map((term) => term.trim().split("="));
    return new Map(terms.flatMap(([prop = "", value]) => (prop === "none" ? [] : [[prop, value]])));
  });
}

const valueOf = ({ values = {} }: Row, prop: string): string | undefined =>
  Object.hasOwn(values, prop) ? values[prop]?.replaceAll('"', "") : undefined;

/** A flag that is `false` is as good as left out. */
const passes = (row: Row, prop: string): boolean =>
  row.present.includes(prop) && !/^(false|null|undefined)$/.test(valueOf(row, prop) ?? "");

/** The props that an author's rule is about. A count is about those that vary in the author's code. */
export function propsInRule(sensible: string, authored: TableResult): string[] {
  if (COUNTS.has(sensible)) return authored.status === "message" ? [] : authored.props;
  return [...new Set(readList(sensible).flatMap((state) => [...state.keys()]))];
}

/** Every prop but the `named` ones is free. */
function makesSense(sensible: string, named: string[], row: Row): boolean {
  const count = COUNTS.get(sensible);
  if (count) return count(named.filter((prop) => passes(row, prop)).length, named.length);
  const states = readList(sensible);
  return states.some((state) =>
    named.every((prop) => {
      const value = state.get(prop);
      if (value === undefined) return passes(row, prop) === state.has(prop);
      return row.present.includes(prop) && (valueOf(row, prop) ?? value) === value;
    }),
  );
}

export function statesOf(
  table: Table,
  sensible: string,
  named = propsInRule(sensible, table),
): State[] {
  // A prop that the reader has made required is passed in every row.
  const withFixed = (row: Row): Row => ({
    ...row,
    present: [...row.present, ...table.fixed],
    values: { ...table.fixedValues, ...row.values },
  });
  return table.rows.map((row) => ({
    present: row.present,
    values: row.values,
    isAllowed: compiles(row),
    isSensible: makesSense(sensible, named, withFixed(row)),
    leaks: !compiles(row) && isLeak(row),
  }));
}

/** `named` comes from `propsInRule`, so that it stays the same as the reader edits the code. */
export function drawStates(result: TableResult, sensible: string, named: string[]): Drawn<State[]> {
  if (result.status !== "table") return { message: result.message };
  const lost = named.filter((prop) => !result.candidates.includes(prop));
  // A count also applies to props that have replaced all of the author's, unless there are more.
  const isReplaced =
    COUNTS.has(sensible) && lost.length === named.length && result.props.length <= named.length;
  if (lost.length > 0 && !isReplaced) {
    return { message: `This drawing is about \`${lost[0]}\`, which the type no longer has.` };
  }
  const { length } = result.rows;
  // Above an author's limit, so that a reader can add a prop.
  if (length > MAX_STATES * 3) return { message: `${length} states are too many to draw.` };
  return { picture: statesOf(result, sensible, isReplaced ? result.props : named) };
}

/** Why an author's `sensible=` does not fit the table, if it does not. */
export function misfitOf(table: Table, sensible: string): string | undefined {
  if (table.rows.length > MAX_STATES)
    return `${table.rows.length} states are too many to draw. Choose props with vary=.`;
  if (COUNTS.has(sensible)) return undefined;
  const unknown = readList(sensible)
    .flatMap((state) => [...state.keys()])
    .find((prop) => !table.props.includes(prop));
  if (unknown !== undefined)
    return `sensible= names ${unknown}, but the props that vary are ${table.props.join(", ")}.`;
  const lost = readList(sensible)
    .flatMap((state) => [...state])
    .find(
      ([prop, value]) =>
        value !== undefined &&
        table.rows.some((row) => valueOf(row, prop) !== undefined) &&
        !table.rows.some((row) => valueOf(row, prop) === value),
    );
  return lost && `sensible= names ${lost.join("=")}, which is in no row of the table.`;
}
