import type { ReactElement } from "react";

type Dates = { from: Date; to: Date };

export type DateLabelProps = { locale?: string } & (
  | { range?: false; value: Date }
  | { range: true; value: Dates }
);

declare function Day(props: {
  date: Date;
  locale: string;
}): ReactElement;

declare function Period(props: {
  dates: Dates;
  locale: string;
}): ReactElement;

export function DateLabel({
  range,
  locale = "en-GB",
  value,
}: DateLabelProps) {
  if (range) return <Period dates={value} locale={locale} />;
  return <Day date={value} locale={locale} />;
}
