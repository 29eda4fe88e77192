type StockProps =
  | { count: number; unit: string }
  | { count?: undefined; unknownText: string };

export function Stock(props: StockProps) {
  if (!props.count) return <em>{(props as { unknownText: string }).unknownText}</em>;
  return <span>{props.count} {props.unit} left</span>;
}
