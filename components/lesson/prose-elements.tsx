// What Markdown becomes, in the course's pages and in a team's.
import type { ReactNode } from "react";
import { Link } from "../ui/link";

export const STILL_CODE = "wide rounded-xl border border-line bg-code";

interface HeadingProps {
  id?: string;
  /** Its old ids, separated by spaces. */
  "data-was"?: string;
  children?: ReactNode;
}

function linkedHeading(Tag: "h2" | "h3"): (props: HeadingProps) => ReactNode {
  return function Heading({ id, "data-was": was, children }) {
    return (
      <Tag id={id}>
        {was?.split(" ").map((oldId) => (
          <span key={oldId} id={oldId} className="block" />
        ))}
        <a href={`#${id}`} className="heading-link">
          {children}
        </a>
      </Tag>
    );
  };
}

export const SectionHeading = linkedHeading("h2");
export const Subheading = linkedHeading("h3");

export function ProseLink({
  href = "",
  children,
}: {
  href?: string;
  children?: ReactNode;
}): ReactNode {
  const Tag = href.startsWith("/") ? Link : "a";
  return (
    <Tag href={href} className="link">
      {children}
    </Tag>
  );
}

export function InlineCode({ children }: { children?: ReactNode }): ReactNode {
  return <code className="inline-code">{children}</code>;
}

export function ProseTable({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div tabIndex={0} className="wide overflow-x-auto">
      <table className="plain-table">{children}</table>
    </div>
  );
}
