export function chosenKey<T extends object>(
  value: T,
  keys: readonly (keyof T)[],
): keyof T {
  const given = keys.filter((key) => value[key] !== undefined);
  if (given.length === 1) return given[0];
  throw new Error(`Pass exactly one of ${keys.join(", ")}.`);
}
