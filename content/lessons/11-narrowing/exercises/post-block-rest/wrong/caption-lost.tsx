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

export function Block(props: BlockProps) {
  return (
    <figure>
      {props.kind === "photo" ? (
        <Photo src={props.src} alt={props.alt} />
      ) : (
        <Quote
          text={props.text}
          author={props.author ?? "Anonymous"}
        />
      )}
    </figure>
  );
}
