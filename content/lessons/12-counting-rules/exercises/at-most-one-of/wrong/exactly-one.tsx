export type AtMostOneOf<T, Keys extends keyof T> = Omit<T, Keys> &
  {
    [Key in Keys]: Required<Pick<T, Key>> & {
      [Other in Exclude<Keys, Key>]?: never;
    };
  }[Keys];
