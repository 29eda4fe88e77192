import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };
type MenuItemProps = { label: string } & (LinkProps | ButtonProps);

export function MenuItem({ label, href }: MenuItemProps) {
  if (href !== undefined) return <a href={href}>{label}</a>;
  return <button>{label}</button>;
}
