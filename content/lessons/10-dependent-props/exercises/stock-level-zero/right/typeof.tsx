type StockProps =
  | { count: number; unit: string }
  | { count?: undefined; unknownText: string };

export const Stock = (props: StockProps) =>
  typeof props.count === "number" ? (
    <span>{`${props.count} ${props.unit} left`}</span>
  ) : (
    <em>{props.unknownText}</em>
  );
