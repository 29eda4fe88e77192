export type CoverProps = {
  alt: string;
  file?: File;
  rotate?: number;
  src?: string;
  srcSet?: string;
};
