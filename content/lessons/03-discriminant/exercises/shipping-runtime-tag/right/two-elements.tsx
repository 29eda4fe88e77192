type ShippingProps =
  | { via: "pickup"; desk: number; street?: never }
  | { via: "courier" | "post"; street: string; desk?: never };

declare function Shipping(props: ShippingProps): null;

type CheckoutProps = {
  choice: "pickup" | "courier" | "post";
  nearestDesk: number;
  homeStreet: string;
};

export function Checkout({ choice, nearestDesk, homeStreet }: CheckoutProps) {
  if (choice === "pickup") return <Shipping via="pickup" desk={nearestDesk} />;
  return <Shipping via={choice} street={homeStreet} />;
}
