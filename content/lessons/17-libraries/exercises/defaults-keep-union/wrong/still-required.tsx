export type Defaulted<Props, Keys extends keyof Props> = Props & Partial<Pick<Props, Keys>>;
