import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };
type MenuItemProps = { label: string } & (LinkProps | ButtonProps);

export function MenuItem({ label, ...p }: MenuItemProps) {
  if (p.href !== undefined) {
    const { ref, ...r } = p;
    return <a {...r}>{label}</a>;
  }
  return <button {...p}>{label}</button>;
}
