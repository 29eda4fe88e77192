export type RatingProps =
  | { stars: number; onRate?: never }
  | { onRate: () => void; stars?: never };

function Stars({ count }: { count: number }) {
  return <span>{count} out of 5</span>;
}

function RatePrompt({ onClick }: { onClick: () => void }) {
  return <button onClick={onClick}>Rate this</button>;
}

export function Rating(props: RatingProps) {
  if ("stars" in props) return <Stars count={props.stars} />;
  return <RatePrompt onClick={props.onRate} />;
}
