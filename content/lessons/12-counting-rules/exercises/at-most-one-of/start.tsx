export type AtMostOneOf<T, Keys extends keyof T> = Omit<T, Keys> &
  Partial<Pick<T, Keys>>;
