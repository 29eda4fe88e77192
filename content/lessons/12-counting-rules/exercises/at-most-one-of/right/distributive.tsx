export type AtMostOneOf<T extends object, Keys extends keyof T, Key extends keyof T = Keys> = Key extends any
  ? Omit<T, Keys> & { [Own in Key]?: T[Own] } & Partial<Record<Exclude<Keys, Key>, undefined>>
  : never;
