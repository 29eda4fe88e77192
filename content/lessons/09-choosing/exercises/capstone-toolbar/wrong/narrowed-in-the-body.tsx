import type { ReactElement } from "react";

export type ActionProps = {
  label: string;
  size: "small" | "large";
} & (
  | { href: string; newTab?: boolean; onClick?: never }
  | { onClick: () => void; href?: never; newTab?: never }
);

declare function Action(props: ActionProps): ReactElement;

export function ToolbarAction({ label, href, newTab, onClick }: Omit<ActionProps, "size">) {
  if (onClick) return <Action label={label} onClick={onClick} size="small" />;
  return <Action label={label} href={href ?? "#"} newTab={newTab} size="small" />;
}
