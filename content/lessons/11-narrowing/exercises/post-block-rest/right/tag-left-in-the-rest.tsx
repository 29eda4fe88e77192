import type { ReactElement } from "react";

export type BlockProps = { caption: string } & (
  | { kind: "photo"; src: string; alt: string }
  | { kind: "quote"; text: string; author?: string }
);

declare function Photo(props: {
  src: string;
  alt: string;
}): ReactElement;

declare function Quote(props: {
  text: string;
  author: string;
}): ReactElement;

export const Block = ({ caption, ...rest }: BlockProps) => (
  <figure>
    {rest.kind === "photo" && <Photo {...rest} />}
    {rest.kind === "quote" && <Quote {...rest} author={rest.author ?? "Anonymous"} />}
    <figcaption>{caption}</figcaption>
  </figure>
);
