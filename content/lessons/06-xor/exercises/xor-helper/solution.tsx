type Only<Own, Other> = Own & {
  [Key in Exclude<keyof Other, keyof Own>]?: never;
};

export type Xor<A, B> = Only<A, B> | Only<B, A>;
