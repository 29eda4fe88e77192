export type Defaulted<Props, Keys extends keyof Props> = Partial<Props>;
