import type { ReactElement } from "react";

type Dates = { from: Date; to: Date };

export type DateLabelProps = { locale?: string } & (
  { range?: false; value: Date } | { range: true; value: Dates }
);

declare function Day(props: { date: Date; locale: string }): ReactElement;

declare function Period(props: { dates: Dates; locale: string }): ReactElement;

export function DateLabel(props: DateLabelProps) {
  const locale = props.locale || "en-GB";
  return props.range ? (
    <Period dates={props.value} locale={locale} />
  ) : (
    <Day date={props.value} locale={locale} />
  );
}
