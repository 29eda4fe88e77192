export type Defaulted<Props, Keys extends keyof Props> =
  Omit<Props, Keys> & Partial<Pick<Props, Keys>>;
