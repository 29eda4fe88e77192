type Content =
  | { heading: string; image?: string }
  | { heading?: string; image: string };

type Link =
  | { href: string; linkText: string }
  | { href?: never; linkText?: never };

export type PromoProps = { id: string } & (Content | Link);
