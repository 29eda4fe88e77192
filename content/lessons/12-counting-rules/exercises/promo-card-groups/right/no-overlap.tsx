interface Link {
  readonly href: string;
  readonly linkText: string;
}
type Card =
  | { id: string; heading: string; image?: string }
  | { id: string; heading?: undefined; image: string };

export type PromoProps = (Card & Link) | (Card & Partial<Record<keyof Link, undefined>>);
