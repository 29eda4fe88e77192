import type { CoverProps } from "./answer";

declare function Cover(props: CoverProps): null;
declare const file: File;
declare const text: string;
declare const degrees: number;

// must compile: A file, with or without a rotation
<Cover alt={text} file={file} />;
<Cover alt={text} file={file} rotate={degrees} />;
<Cover alt={text} {...{ file, rotate: degrees }} />;

// must compile: A URL, with or without a srcSet
<Cover alt={text} src={text} />;
<Cover alt={text} src={text} srcSet={text} />;
<Cover alt={text} {...{ src: text, srcSet: text }} />;

// must be rejected: No source
<Cover alt="Harbour" />;
<Cover alt="Harbour" rotate={90} />;
<Cover alt="Harbour" srcSet={text} />;
<Cover alt="Harbour" rotate={90} srcSet={text} />;

// must be rejected: Both sources
<Cover alt="Harbour" file={file} src={text} />;
<Cover alt="Harbour" file={file} src={text} rotate={90} />;
<Cover alt="Harbour" file={file} src={text} srcSet={text} />;
<Cover alt="Harbour" file={file} src={text} rotate={90} srcSet={text} />;

// must be rejected: A setting of the other source
<Cover alt="Harbour" file={file} srcSet={text} />;
<Cover alt="Harbour" file={file} rotate={90} srcSet={text} />;
<Cover alt="Harbour" src={text} rotate={90} />;
<Cover alt="Harbour" src={text} srcSet={text} rotate={90} />;

// must be rejected: The same mistakes in a spread
const both = { file, src: text };
const fileWithSrcSet = { file, srcSet: text };
const rotatedAddress = { src: text, rotate: 90 };
<Cover alt="Harbour" {...both} />;
<Cover alt="Harbour" {...fileWithSrcSet} />;
<Cover alt="Harbour" {...rotatedAddress} />;

// must be rejected: No alt
<Cover file={file} />;
<Cover file={file} rotate={90} />;
<Cover src={text} />;
<Cover src={text} srcSet={text} />;

// must be rejected: A value of the wrong type
declare const blob: Blob;
<Cover alt={7} file={file} />;
<Cover alt={7} src={text} />;
<Cover alt="Harbour" file="harbour.png" />;
<Cover alt="Harbour" file={blob} />;
<Cover alt="Harbour" file={file} rotate="left" />;
<Cover alt="Harbour" src={file} />;
<Cover alt="Harbour" src={text} srcSet={2} />;

// must be rejected: A misspelled prop
<Cover alt="Harbour" file={file} rotat={90} />;
<Cover alt="Harbour" src={text} srcset={text} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: CoverProps;
accepted satisfies {
  alt: string;
  file?: File;
  rotate?: number;
  src?: string;
  srcSet?: string;
};
