export type MetricProps = { label: string } & (
  | { format?: "number"; value: number }
  | { format: "money"; value: number; currency: string }
  | { format: "date"; value: Date }
);
