export type MetricProps = { label: string } & (
  | { format: "number"; value: number; currency?: never }
  | { format: "money"; value: number; currency: string }
  | { format: "date"; value: Date; currency?: never }
);
