export type MetricProps = { label: string; value: number | Date } & (
  | { format?: "number" | "date"; currency?: never }
  | { format: "money"; currency: string }
);
