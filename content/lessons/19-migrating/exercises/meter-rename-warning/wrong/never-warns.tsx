type MeterProps =
  | { value: number; percent?: never }
  | { percent: number; value?: never };

type Warn = (message: string) => void;

export function readValue(props: MeterProps, warn: Warn): number {
  return props.value ?? props.percent;
}
