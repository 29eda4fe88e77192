export type ProgressProps = { label: string } & (
  | { value: number; max: number; indeterminate?: never }
  | { indeterminate: true; value?: never; max?: never }
);
