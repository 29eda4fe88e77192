type AllKeys<Union> = Union extends any ? keyof Union : never;

export type PickEach<Union extends object, Keys extends AllKeys<Union>> = Union extends any
  ? Omit<Union, Exclude<keyof Union, Keys>>
  : never;
