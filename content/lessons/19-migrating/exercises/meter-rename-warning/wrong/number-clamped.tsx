type MeterProps =
  { value: number; percent?: never } | { percent: number; value?: never };

type Warn = (message: string) => void;

export function readValue(props: MeterProps, warn: Warn): number {
  const m = "percent is now value";
  if (props.percent != null) warn(m);
  return Math.min(100, props.value ?? props.percent);
}
