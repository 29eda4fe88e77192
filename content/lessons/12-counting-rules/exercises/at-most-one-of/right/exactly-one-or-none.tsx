type None<T> = { [Key in keyof T]?: never };
type ExactlyOne<T> = {
  [Key in keyof T]-?: Required<Pick<T, Key>> & None<Omit<T, Key>>;
}[keyof T];
type AtMostOne<T> = ExactlyOne<T> | None<T>;

export type AtMostOneOf<T, Keys extends keyof T> = Omit<T, Keys> & AtMostOne<Pick<T, Keys>>;
