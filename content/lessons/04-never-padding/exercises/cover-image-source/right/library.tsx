import type { XOR } from "ts-xor";

export type CoverProps = XOR<
  { alt: string; file: File; rotate?: number },
  { alt: string; src: string; srcSet?: string }
>;
