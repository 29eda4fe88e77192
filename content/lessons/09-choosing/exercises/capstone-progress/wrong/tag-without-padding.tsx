export type ProgressProps = { label: string } & (
  | { value: number; max?: number; indeterminate?: false }
  | { indeterminate: true }
);
