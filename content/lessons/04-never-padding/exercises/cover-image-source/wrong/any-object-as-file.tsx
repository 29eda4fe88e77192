export type CoverProps = { alt: string } & (
  | { file: object; rotate?: number; src?: never; srcSet?: never }
  | { src: string; srcSet?: string; file?: never; rotate?: never }
);
