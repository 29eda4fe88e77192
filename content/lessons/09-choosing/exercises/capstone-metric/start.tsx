export type MetricProps = {
  label: string;
  format?: "number" | "money" | "date";
  value: number | Date;
  currency?: string;
};
