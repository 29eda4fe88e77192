import type { MetricProps } from "./answer";

declare function Metric(props: MetricProps): null;
declare const text: string;
declare const total: number;
declare const day: Date;

// must compile: A number, with or without its format
<Metric label={text} value={total} />;
<Metric label={text} format="number" value={total} />;

// must compile: Money with a currency, and a date
<Metric label={text} format="money" value={total} currency={text} />;
<Metric label={text} format="date" value={day} />;

// must compile: A valid metric in a spread
const revenue = { format: "money", value: total, currency: text } as const;
<Metric label={text} {...revenue} />;

// must be rejected: Money without a currency
<Metric label="Revenue" format="money" value={total} />;

// must be rejected: A `currency` when `format` is not `"money"`
<Metric label="Orders" value={total} currency="GBP" />;
<Metric label="Orders" format="number" value={total} currency="GBP" />;
<Metric label="Due" format="date" value={day} currency="GBP" />;

// must be rejected: A `currency` when `format` is not `"money"`, in a spread
const pounds = { currency: "GBP" };
<Metric label="Orders" value={total} {...pounds} />;
<Metric label="Orders" format="number" value={total} {...pounds} />;
<Metric label="Due" format="date" value={day} {...pounds} />;

// must be rejected: A value that does not match the format
<Metric label="Orders" value={day} />;
<Metric label="Orders" value={text} />;
<Metric label="Orders" format="number" value={day} />;
<Metric label="Orders" format="number" value={text} />;
<Metric label="Revenue" format="money" value={day} currency="GBP" />;
<Metric label="Revenue" format="money" value={text} currency="GBP" />;
<Metric label="Due" format="date" value={total} />;
<Metric label="Due" format="date" value={text} />;
<Metric label="Due" format="date" value={{}} />;

// must be rejected: No label, or no value
<Metric value={total} />;
<Metric format="number" value={total} />;
<Metric format="money" value={total} currency="GBP" />;
<Metric format="date" value={day} />;
<Metric label="Orders" />;
<Metric label="Orders" format="number" />;
<Metric label="Revenue" format="money" currency="GBP" />;
<Metric label="Due" format="date" />;

// must be rejected: An unknown format
<Metric label="Growth" format="percent" value={total} />;
<Metric label="Growth" format="percent" value={total} currency="GBP" />;
<Metric label="Opens" format="time" value={day} />;

// must be rejected: A label or a currency that is not a string
<Metric label={7} value={total} />;
<Metric label={7} format="money" value={total} currency="GBP" />;
<Metric label={7} format="date" value={day} />;
<Metric label="Revenue" format="money" value={total} currency={826} />;

// must be rejected: A misspelled prop
<Metric label="Revenue" value={total} curency="GBP" />;
<Metric label="Revenue" format="money" value={total} currency="GBP" lable="" />;
<Metric label="Due" format="date" value={day} curency="GBP" />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: MetricProps;
accepted satisfies {
  label: string;
  format?: "number" | "money" | "date";
  value: number | Date;
  currency?: string;
};
