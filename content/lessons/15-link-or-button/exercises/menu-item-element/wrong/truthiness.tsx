import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };
type MenuItemProps = { label: string } & (LinkProps | ButtonProps);

export function MenuItem({ label, ...rest }: MenuItemProps) {
  if (rest.href) return <a {...rest}>{label}</a>;
  return <button {...rest}>{label}</button>;
}
