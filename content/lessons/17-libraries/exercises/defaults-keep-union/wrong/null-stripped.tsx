export type Defaulted<P, K extends keyof P> = P extends any
  ? Omit<P, K> & { [X in K]?: NonNullable<P[X]> }
  : never;
