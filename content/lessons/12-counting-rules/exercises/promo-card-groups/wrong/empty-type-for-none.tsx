type Content =
  | { heading: string; image?: string }
  | { heading?: string; image: string };

type Link =
  | { href: string; linkText: string }
  | {};

export type PromoProps = { id: string } & Content & Link;
