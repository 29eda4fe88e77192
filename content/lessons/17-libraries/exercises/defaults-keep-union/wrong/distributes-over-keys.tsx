export type Defaulted<Props, Keys extends keyof Props> =
  Keys extends unknown
    ? Omit<Props, Keys> & Partial<Pick<Props, Keys>>
    : never;
