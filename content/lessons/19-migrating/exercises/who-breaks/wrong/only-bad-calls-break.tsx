type TagProps = { text: string } & (
  | { href?: string; onRemove?: never }
  | { onRemove: () => void; href?: never }
);

declare function Tag(props: TagProps): null;
declare const row: { href?: string; onRemove?: () => void };
declare const rest: Omit<TagProps, "text">;

<Tag text="React" />; // compiles
<Tag text="React" href={row.href} />; // compiles
<Tag text="React" {...row} />; // compiles
const addressOf = (tag: TagProps) => tag.href; // compiles
interface Topic extends TagProps { id: number } // compiles
interface Untitled extends Omit<TagProps, "text"> {} // compiles
<Tag text="React" {...rest} />; // compiles
