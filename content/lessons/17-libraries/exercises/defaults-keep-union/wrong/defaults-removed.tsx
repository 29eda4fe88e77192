export type Defaulted<Props, Keys extends keyof Props> =
  Props extends unknown
    ? Omit<Props, Keys>
    : never;
