import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };
type MenuItemProps = { label: string } & (LinkProps | ButtonProps);

export function MenuItem({ label, href, ...rest }: MenuItemProps) {
  if (href) return <a href={href} {...rest}>{label}</a>;
  return <button {...rest}>{label}</button>;
}
