import type { ReactElement } from "react";
import type { DistributedOmit } from "type-fest";

export type ActionProps = {
  label: string;
  size: "small" | "large";
} & (
  | { href: string; newTab?: boolean; onClick?: never }
  | { onClick: () => void; href?: never; newTab?: never }
);

declare function Action(props: ActionProps): ReactElement;

export function ToolbarAction(props: DistributedOmit<ActionProps, "size">) {
  return <Action {...props} size="small" />;
}
