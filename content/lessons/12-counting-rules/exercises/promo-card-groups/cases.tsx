import type { PromoProps } from "./answer";

declare function Promo(props: PromoProps): null;
declare const text: string;

// must compile: A heading, an image or both, with no link
<Promo id={text} heading={text} />;
<Promo id={text} image={text} />;
<Promo id={text} heading={text} image={text} />;

// must compile: A heading, an image or both, with both link props
const link = { href: text, linkText: text };
<Promo id={text} heading={text} href={text} linkText={text} />;
<Promo id={text} image={text} href={text} linkText={text} />;
<Promo id={text} heading={text} image={text} {...link} />;

// must be rejected: No heading and no image
<Promo id="sale" />;
<Promo id="sale" href={text} />;
<Promo id="sale" linkText={text} />;
<Promo id="sale" href={text} linkText={text} />;

// must be rejected: Only one of the link props
<Promo id="sale" heading={text} href={text} />;
<Promo id="sale" heading={text} linkText={text} />;
<Promo id="sale" image={text} href={text} />;
<Promo id="sale" image={text} linkText={text} />;
<Promo id="sale" heading={text} image={text} href={text} />;
<Promo id="sale" heading={text} image={text} linkText={text} />;

// must be rejected: Only one of the link props in a spread
const address = { href: text };
const words = { linkText: text };
<Promo id="sale" heading={text} {...address} />;
<Promo id="sale" heading={text} {...words} />;
<Promo id="sale" image={text} {...address} />;
<Promo id="sale" image={text} {...words} />;

// must be rejected: No id
<Promo heading={text} />;
<Promo image={text} />;
<Promo heading={text} href={text} linkText={text} />;
<Promo image={text} href={text} linkText={text} />;

// must be rejected: A value that is not a string
<Promo id={7} heading={text} />;
<Promo id={7} image={text} href={text} linkText={text} />;
<Promo id="sale" heading={7} />;
<Promo id="sale" image={7} />;
<Promo id="sale" heading={text} image={7} />;
<Promo id="sale" heading={7} image={text} />;
<Promo id="sale" heading={text} href={7} linkText={text} />;
<Promo id="sale" heading={text} href={text} linkText={7} />;
<Promo id="sale" image={text} href={7} linkText={text} />;
<Promo id="sale" image={text} href={text} linkText={7} />;

// must be rejected: A value that is not a string, in a spread
const oddImage = { heading: text, image: 7 };
const oddHeading = { heading: 7, image: text };
<Promo id="sale" {...oddImage} />;
<Promo id="sale" {...oddHeading} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: PromoProps;
accepted satisfies {
  id: string;
  heading?: string;
  image?: string;
  href?: string;
  linkText?: string;
};
