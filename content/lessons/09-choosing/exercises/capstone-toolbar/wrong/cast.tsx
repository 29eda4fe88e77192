import type { ReactElement } from "react";

export type ActionProps = {
  label: string;
  size: "small" | "large";
} & (
  | { href: string; newTab?: boolean; onClick?: never }
  | { onClick: () => void; href?: never; newTab?: never }
);

declare function Action(props: ActionProps): ReactElement;

export function ToolbarAction(props: Omit<ActionProps, "size">) {
  return <Action {...(props as ActionProps)} size="small" />;
}
