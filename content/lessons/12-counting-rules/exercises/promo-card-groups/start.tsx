export type PromoProps = {
  id: string;
  heading?: string;
  image?: string;
  href?: string;
  linkText?: string;
};
