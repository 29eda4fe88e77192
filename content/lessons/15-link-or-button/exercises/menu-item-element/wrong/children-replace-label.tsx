import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };
type MenuItemProps = { label: string } & (LinkProps | ButtonProps);

export function MenuItem({ label, ...p }: MenuItemProps) {
  return p.href !== undefined ? (
    <a children={label} {...p} />
  ) : (
    <button children={label} {...p} />
  );
}
