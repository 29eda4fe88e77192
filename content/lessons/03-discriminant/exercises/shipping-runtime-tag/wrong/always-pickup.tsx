type ShippingProps =
  | { via: "pickup"; desk: number; street?: never }
  | { via: "courier" | "post"; street: string; desk?: never };

declare function Shipping(props: ShippingProps): null;

type CheckoutProps = {
  choice: "pickup" | "courier" | "post";
  nearestDesk: number;
  homeStreet: string;
};

export function Checkout(props: CheckoutProps) {
  const { choice, nearestDesk, homeStreet } = props;
  return <Shipping via="pickup" desk={nearestDesk} />;
}
