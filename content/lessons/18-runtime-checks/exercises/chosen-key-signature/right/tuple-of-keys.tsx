export const chosenKey = <T extends object, const Keys extends ReadonlyArray<keyof T & string>>(
  value: T,
  keys: Keys,
): Keys[number] => {
  const given = keys.filter((key) => value[key] !== undefined);
  if (given.length === 1) return given[0];
  throw new Error(`Pass exactly one of ${keys.join(", ")}.`);
};
