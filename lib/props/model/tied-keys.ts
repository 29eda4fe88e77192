import { unique } from "../../support/lists";

export interface Tied<Key> {
  keys: Key[];
  /** The position of one row for each distinct thing that rows say about these keys. */
  rows: number[];
}

/** Numbers each row by what it says, so that rows which say the same share a number. */
function classify(states: readonly unknown[]): number[] {
  const numbers = new Map<unknown, number>();
  return states.map((state) => numbers.get(state) ?? numbers.set(state, numbers.size).size - 1);
}

const countOf = (classes: number[]): number => classes.reduce((a, b) => Math.max(a, b), 0) + 1;
const combine = (a: number[], b: number[]): number[] =>
  classify(a.map((n, row) => n * b.length + (b[row] ?? 0)));

/**
 * The checker multiplies `(A | B) & (C | D)` out into four members. This finds the two rules again:
 * keys belong apart when every state of the one occurs with every state of the other.
 * `statesOf` gives a key's state in each row. A key with one state stands alone.
 */
export function tiedKeys<Key>(keys: Key[], statesOf: (key: Key) => unknown[]): Tied<Key>[] {
  type Column = { keys: Key[]; classes: number[] };
  const merge = (a: Column, b: Column): Column => ({
    keys: [...a.keys, ...b.keys],
    classes: combine(a.classes, b.classes),
  });
  const areTied = (a: Column, b: Column): boolean =>
    countOf(combine(a.classes, b.classes)) < countOf(a.classes) * countOf(b.classes);

  const columns = keys.map((key) => ({ keys: [key], classes: classify(statesOf(key)) }));
  const fixed = columns.filter(({ classes }) => countOf(classes) === 1);
  let varying: Column[] = [];
  for (const column of columns.filter((each) => !fixed.includes(each))) {
    const tied = varying.filter((other) => areTied(other, column));
    varying = [...varying.filter((other) => !tied.includes(other)), tied.reduce(merge, column)];
  }
  if (varying.length > 1) {
    const whole = varying.reduce(merge);
    const product = varying.reduce((total, { classes }) => total * countOf(classes), 1);
    if (countOf(whole.classes) < product) varying = [whole];
  }
  const start = (tied: Tied<Key>): number => keys.findIndex((key) => tied.keys.includes(key));
  return [...varying, ...fixed]
    .map((column) => ({
      keys: keys.filter((key) => column.keys.includes(key)),
      rows: unique(column.classes).map((number) => column.classes.indexOf(number)),
    }))
    .sort((a, b) => start(a) - start(b));
}
