type MeterProps =
  | { value: number; percent?: never }
  | { percent: number; value?: never };

type Warn = (message: string) => void;

export const readValue = ({ value, percent }: MeterProps, warn: Warn): number => {
  if (typeof percent === "number") warn(`Write value={${percent}} in place of percent.`);
  return value ?? percent;
};
