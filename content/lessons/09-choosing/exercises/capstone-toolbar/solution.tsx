import type { ReactElement } from "react";

export type ActionProps = {
  label: string;
  size: "small" | "large";
} & (
  | { href: string; newTab?: boolean; onClick?: never }
  | { onClick: () => void; href?: never; newTab?: never }
);

declare function Action(props: ActionProps): ReactElement;

type DistributiveOmit<T, K extends PropertyKey> = T extends unknown
  ? Omit<T, K>
  : never;

export function ToolbarAction(
  props: DistributiveOmit<ActionProps, "size">,
) {
  return <Action {...props} size="small" />;
}
