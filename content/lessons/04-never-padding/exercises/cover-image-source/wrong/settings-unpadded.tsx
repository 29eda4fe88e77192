export type CoverProps = { alt: string } & (
  | { file: File; rotate?: number; src?: never }
  | { src: string; srcSet?: string; file?: never }
);
