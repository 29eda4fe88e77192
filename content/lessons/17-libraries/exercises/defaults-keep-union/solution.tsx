export type Defaulted<Props, Keys extends keyof Props> =
  Props extends unknown
    ? Omit<Props, Keys> & Partial<Pick<Props, Keys>>
    : never;
