import type { ComponentProps } from "react";

type LinkProps = ComponentProps<"a"> & { href: string };
type ButtonProps = ComponentProps<"button"> & { href?: never };
type MenuItemProps = { label: string } & (LinkProps | ButtonProps);

export function MenuItem(props: MenuItemProps) {
  if (typeof props.href === "string") {
    const { label, href, ...rest } = props;
    return <a {...rest} href={href} children={label} />;
  }
  const { label, ...rest } = props;
  return (
    <button type="button" {...rest}>
      <span>{label}</span>
    </button>
  );
}
