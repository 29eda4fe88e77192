interface Described {
  readonly alt: string;
}
interface Picked extends Described {
  readonly file: File;
  readonly rotate?: number;
  readonly src?: undefined;
  readonly srcSet?: undefined;
}
interface Online extends Described {
  readonly src: string;
  readonly srcSet?: string;
  readonly file?: undefined;
  readonly rotate?: undefined;
}

export type CoverProps = Picked | Online;
