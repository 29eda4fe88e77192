export type PickEach<Union, Keys extends keyof Union> = Union extends unknown
  ? Pick<Union, Keys & keyof Union>
  : never;
