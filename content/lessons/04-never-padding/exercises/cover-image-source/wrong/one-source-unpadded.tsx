export type CoverProps = { alt: string } & (
  | { file: File; rotate?: number; src?: never; srcSet?: never }
  | { src: string; srcSet?: string; rotate?: never }
);
