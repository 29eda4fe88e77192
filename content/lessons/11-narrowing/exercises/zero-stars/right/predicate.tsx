export type RatingProps =
  | { stars: number; onRate?: never }
  | { onRate: () => void; stars?: never };

function Stars({ count }: { count: number }) {
  return <span>{count} out of 5</span>;
}

function RatePrompt({ onClick }: { onClick: () => void }) {
  return <button onClick={onClick}>Rate this</button>;
}

function isRated(props: RatingProps): props is { stars: number } {
  return typeof props.stars === "number";
}

export function Rating(props: RatingProps) {
  if (isRated(props)) return <Stars count={props.stars} />;
  return <RatePrompt onClick={props.onRate} />;
}
