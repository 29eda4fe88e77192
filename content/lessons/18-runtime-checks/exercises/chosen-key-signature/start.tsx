export function chosenKey(
  value: Record<string, unknown>,
  keys: string[],
): string {
  const given = keys.filter((key) => value[key] !== undefined);
  if (given.length === 1) return given[0];
  throw new Error(`Pass exactly one of ${keys.join(", ")}.`);
}
