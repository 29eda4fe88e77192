/** Shows each part of the format once. */
export const SAMPLE_LESSON = `# Our Tag

A tag is a link or a button, and **never both**.

## Link or button

Pass \`href\` or \`onRemove\`. The last call passes both, so it is an error.

\`\`\`tsx title="Tag.tsx" table=TagProps allows=2/4
declare function Tag(props: TagProps): null;
// ---cut---
type TagProps =
  | { href: string; onRemove?: never }
  | { onRemove: () => void; href?: never };

<Tag href="/react" />;
<Tag href="/react" onRemove={() => {}} />; // error 2322
\`\`\`

<Pitfall title="A button inside a link">

A screen reader cannot tell which of the two will be activated.

</Pitfall>

<Try id="only-a-link" goal="Make this tag a link and nothing else.">

\`\`\`tsx
type TagProps =
  | { href: string; onRemove?: never }
  | { onRemove: () => void; href?: never };
declare function Tag(props: TagProps): null;
// ---cut---
<Tag href="/css" onRemove={() => {}} />; // error 2322 // must compile with Tag href
\`\`\`

\`\`\`tsx solution
<Tag href="/css" />;
\`\`\`

</Try>
`;
