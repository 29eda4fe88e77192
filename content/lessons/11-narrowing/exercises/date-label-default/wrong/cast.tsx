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
  range = false,
  locale = "en-GB",
  value,
}: DateLabelProps) {
  if (range) return <Period dates={value as Dates} locale={locale} />;
  return <Day date={value as Date} locale={locale} />;
}
