export type ProgressProps = { label: string } & (
  | { value: number | null; max?: number; indeterminate?: never }
  | { indeterminate: true; value?: never; max?: never }
);
