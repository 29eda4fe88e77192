// Pages import this file, so it must not import the compiler.

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** Every way to take one item from each list, up to a limit. The first list changes slowest. */
export function combinations<T>(lists: readonly (readonly T[])[], limit = Infinity): T[][] {
  return lists.reduce<T[][]>(
    (heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])).slice(0, limit),
    [[]],
  );
}

export function countCombinations(lists: readonly (readonly unknown[])[]): number {
  return lists.reduce((count, { length }) => count * length, 1);
}

/** The items whose bits are set. Bit 0 stands for the first. */
export function pick<T>(items: readonly T[], mask: number): T[] {
  return items.filter((_, bit) => mask & (1 << bit));
}

export function subsetsOf<T>(items: readonly T[]): T[][] {
  return Array.from({ length: 2 ** items.length }, (_, mask) => pick(items, mask));
}

/** Items with the same key, in the order in which each key first occurs. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Compares lists of numbers as a dictionary compares words. */
export function compareRanks(a: number[], b: number[]): number {
  return a.map((rank, at) => rank - (b[at] ?? 0)).find(Boolean) ?? 0;
}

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
