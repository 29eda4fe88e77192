type MeterProps =
  | { value: number; percent?: never }
  | { percent: number; value?: never };

type Warn = (message: string) => void;

export function readValue(props: MeterProps, warn: Warn): number {
  if (props.percent === undefined) return props.value;
  warn("Meter: `percent` is deprecated. Use `value`.");
  return props.percent;
}
