import type { XOR } from "ts-xor";

export type ProgressProps = Readonly<{ label: string }> &
  XOR<{ value: number; max?: number }, { indeterminate: boolean }>;
