type TagProps = { text: string } & (
  | { href?: string; onRemove?: never }
  | { onRemove: () => void; href?: never }
);

declare function Tag(props: TagProps): null;
declare const row: { href?: string; onRemove?: () => void };
declare const rest: Omit<TagProps, "text">;

<Tag text="React" />; // ?
<Tag text="React" href={row.href} />; // ?
<Tag text="React" {...row} />; // ?
const addressOf = (tag: TagProps) => tag.href; // ?
interface Topic extends TagProps { id: number } // ?
interface Untitled extends Omit<TagProps, "text"> {} // ?
<Tag text="React" {...rest} />; // ?
