export type PickEach<Union, Keys extends PropertyKey> = Union extends unknown
  ? Pick<Union, Keys & keyof Union> & Partial<Union>
  : never;
