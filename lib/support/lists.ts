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
function pick<T>(items: readonly T[], mask: number): T[] {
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

export function inChunks<T>(items: readonly T[], size: number): T[][] {
  const length = Math.ceil(items.length / size);
  return Array.from({ length }, (_, index) => items.slice(index * size, (index + 1) * size));
}
