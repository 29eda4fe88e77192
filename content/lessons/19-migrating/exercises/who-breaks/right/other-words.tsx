type TagProps = { text: string } & (
  | { href?: string; onRemove?: never }
  | { onRemove: () => void; href?: never }
);

declare function Tag(props: TagProps): null;
declare const row: { href?: string; onRemove?: () => void };
declare const rest: Omit<TagProps, "text">;

<Tag text="React" />; // accepted
<Tag text="React" href={row.href} />; // accepted
<Tag text="React" {...row} />; // rejected
const addressOf = (tag: TagProps) => tag.href; // accepted
interface Topic extends TagProps { id: number } // rejected
interface Untitled extends Omit<TagProps, "text"> {} // accepted
<Tag text="React" {...rest} />; // rejected
