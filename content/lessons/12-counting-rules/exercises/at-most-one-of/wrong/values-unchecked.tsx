export type AtMostOneOf<T, Keys extends keyof T> = Omit<T, Keys> &
  {
    [Key in Keys]: Partial<Record<Key, unknown>> & {
      [Other in Exclude<Keys, Key>]?: never;
    };
  }[Keys];
