export type AtMostOneOf<T, Keys extends keyof T> = T &
  {
    [Key in Keys]: Partial<Pick<T, Key>> & {
      [Other in Exclude<Keys, Key>]?: never;
    };
  }[Keys];
