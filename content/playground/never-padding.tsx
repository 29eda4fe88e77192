// `?: never` forbids a key, even when it comes through a spread.
type PriceProps =
  | { amount: number; free?: never }
  | { free: true; amount?: never };

function Price({ amount, free }: PriceProps) {
  return <p>{free ? "Free" : `£${amount}`}</p>;
}

const saved = { amount: 12 };

export default function Basket() {
  return (
    <>
      <Price {...saved} />
      <Price free />
      <Price free {...saved} /> {/* error 2322 */}
    </>
  );
}
