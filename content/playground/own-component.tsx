// Paste your own component over this one. Its imports can stay as they are.
// The Rules panel lists the rules that its type does not enforce.
// Press Fix it, and the last call below becomes an error.
interface TagProps {
  label: string;
  /** Turns the tag into a link. */
  href?: string;
  /** Where the link opens. */
  target?: "_self" | "_blank";
}

function Tag({ label, href, target }: TagProps) {
  if (href) {
    return <a href={href} target={target}>{label}</a>;
  }
  return <span>{label}</span>;
}

export default function Tags() {
  return (
    <p>
      <Tag label="Docs" href="/docs" target="_blank" />{" "}
      <Tag label="Draft" target="_blank" />
    </p>
  );
}
