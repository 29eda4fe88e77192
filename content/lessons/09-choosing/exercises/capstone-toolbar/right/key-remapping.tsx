import type { ReactElement } from "react";

export type ActionProps = {
  label: string;
  size: "small" | "large";
} & (
  | { href: string; newTab?: boolean; onClick?: never }
  | { onClick: () => void; href?: never; newTab?: never }
);

declare function Action(props: ActionProps): ReactElement;

type Unsized<T> = { [K in keyof T as Exclude<K, "size">]: T[K] };

export const ToolbarAction = ({ label, ...target }: Unsized<ActionProps>) => (
  <Action label={label} {...target} size="small" />
);
