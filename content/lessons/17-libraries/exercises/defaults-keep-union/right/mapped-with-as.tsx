type Without<Props, Keys> = { [K in keyof Props as K extends Keys ? never : K]: Props[K] };

export type Defaulted<Props, Keys extends keyof Props> = Without<Props, Keys> & Partial<Props>;
