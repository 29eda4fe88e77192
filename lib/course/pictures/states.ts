// Pages import this file, so it must not import the compiler.
import {
  compiles,
  isLeak,
  type Combination,
  type Row,
  type Table,
  type TableResult,
} from "../../props/model";
import type { Drawn } from "./types";

export const MAX_STATES = 32;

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

function makesSense(sensible: string, props: string[], row: Row): boolean {
  const count = COUNTS.get(sensible);
  if (count) return count(props.filter((prop) => passes(row, prop)).length, props.length);
  const states = readList(sensible);
  const named = props.filter((prop) => states.some((state) => state.has(prop)));
  return states.some((state) =>
    named.every((prop) => {
      const value = state.get(prop);
      if (value === undefined) return passes(row, prop) === state.has(prop);
      return row.present.includes(prop) && (valueOf(row, prop) ?? value) === value;
    }),
  );
}

export function statesOf({ props, rows }: Table, sensible: string): State[] {
  return rows.map((row) => ({
    present: row.present,
    values: row.values,
    isAllowed: compiles(row),
    isSensible: makesSense(sensible, props, row),
    leaks: !compiles(row) && isLeak(row),
  }));
}

export function drawStates(result: TableResult, sensible: string): Drawn<State[]> {
  if (result.status !== "table") return { message: result.message };
  const { length } = result.rows;
  // Above an author's limit, so that a reader can add a prop.
  if (length > MAX_STATES * 3) return { message: `${length} states are too many to draw.` };
  return { picture: statesOf(result, sensible) };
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
