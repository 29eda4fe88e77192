import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };
type MenuItemProps = { label: string } & (LinkProps | ButtonProps);

export function MenuItem(props: MenuItemProps) {
  if (props.href !== undefined) return <a {...props}>{props.label}</a>;
  return <button {...props}>{props.label}</button>;
}
