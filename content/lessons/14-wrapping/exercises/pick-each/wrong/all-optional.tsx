export type PickEach<Union, Keys extends PropertyKey> = Union extends unknown
  ? Partial<Pick<Union, Keys & keyof Union>>
  : never;
