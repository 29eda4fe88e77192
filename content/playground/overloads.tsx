import type { ReactNode } from "react";

// Callers see the first two signatures, and not the third.
function Stock(props: { count: number }): ReactNode;
function Stock(props: { note: string }): ReactNode;
function Stock(props: { count?: number; note?: string }) {
  return <p>{props.note ?? `${props.count} in stock`}</p>;
}

const both = { count: 3, note: "Sold out" };

export default function Shelf() {
  return (
    <>
      <Stock count={3} />
      <Stock count={3} note="Sold out" /> {/* error 2769 */}
      {/* A spread gets through: see the table. */}
      <Stock {...both} />
    </>
  );
}
