export function chosenKey<K extends string>(
  value: object,
  keys: readonly K[],
): K {
  const given = keys.filter((key) => Reflect.get(value, key) !== undefined);
  if (given.length === 1) return given[0];
  throw new Error(`Pass exactly one of ${keys.join(", ")}.`);
}
