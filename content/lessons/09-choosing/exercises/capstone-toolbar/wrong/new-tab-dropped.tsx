import type { ReactElement } from "react";

export type ActionProps = {
  label: string;
  size: "small" | "large";
} & (
  | { href: string; newTab?: boolean; onClick?: never }
  | { onClick: () => void; href?: never; newTab?: never }
);

declare function Action(props: ActionProps): ReactElement;

type OmitEach<T, K extends PropertyKey> = T extends unknown
  ? Omit<T, K>
  : never;

export function ToolbarAction(
  props: OmitEach<ActionProps, "size">,
) {
  if (props.onClick) return <Action label={props.label} onClick={props.onClick} size="small" />;
  return <Action label={props.label} href={props.href} size="small" />;
}
