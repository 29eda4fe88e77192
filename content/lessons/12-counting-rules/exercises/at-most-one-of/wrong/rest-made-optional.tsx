export type AtMostOneOf<T, Keys extends keyof T> = Partial<Omit<T, Keys>> &
  {
    [Key in Keys]: Partial<Pick<T, Key>> & {
      [Other in Exclude<Keys, Key>]?: never;
    };
  }[Keys];
