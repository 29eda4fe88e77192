export type AtMostOneOf<T, Keys extends keyof T> = Omit<T, Keys> &
  {
    [K in Keys]-?: { [P in K]?: NonNullable<T[K]> } & {
      [P in Exclude<Keys, K>]?: never;
    };
  }[Keys];
