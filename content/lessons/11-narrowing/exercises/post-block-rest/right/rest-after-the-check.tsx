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
  let content;
  switch (props.kind) {
    case "photo": {
      const { kind, caption, ...rest } = props;
      content = <Photo {...rest} />;
      break;
    }
    case "quote": {
      const { kind, caption, author = "Anonymous", ...rest } = props;
      content = <Quote {...rest} author={author} />;
    }
  }
  return (
    <figure>
      {content}
      <figcaption>{props.caption}</figcaption>
    </figure>
  );
}
