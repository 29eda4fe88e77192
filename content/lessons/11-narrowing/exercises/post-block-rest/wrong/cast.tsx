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

export function Block({
  kind,
  caption,
  author = "Anonymous",
  ...rest
}: BlockProps & { author?: string }) {
  return (
    <figure>
      {kind === "photo" ? (
        <Photo {...(rest as { src: string; alt: string })} />
      ) : (
        <Quote {...(rest as { text: string })} author={author} />
      )}
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
