export type PickEach<Union, Keys extends PropertyKey> = Union extends unknown
  ? { [Key in Keys & keyof Union]-?: Union[Key] }
  : never;
