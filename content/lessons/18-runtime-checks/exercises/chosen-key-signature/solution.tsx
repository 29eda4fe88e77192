export function chosenKey<T extends object, K extends keyof T>(
  value: T,
  keys: readonly K[],
): K {
  const given = keys.filter((key) => value[key] !== undefined);
  if (given.length === 1) return given[0];
  throw new Error(`Pass exactly one of ${keys.join(", ")}.`);
}
