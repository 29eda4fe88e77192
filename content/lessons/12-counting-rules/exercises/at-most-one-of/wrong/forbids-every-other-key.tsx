export type AtMostOneOf<T, Keys extends keyof T> = Omit<T, Keys> &
  {
    [Key in Keys]: Partial<Pick<T, Key>> & {
      [Other in Exclude<keyof T, Key>]?: never;
    };
  }[Keys];
