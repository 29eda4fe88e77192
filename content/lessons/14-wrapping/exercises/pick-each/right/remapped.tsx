export type PickEach<Union, Keys> = {
  [Key in keyof Union as Key extends Keys ? Key : never]: Union[Key];
};
