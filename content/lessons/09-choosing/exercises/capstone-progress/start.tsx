export type ProgressProps = {
  label: string;
  value?: number;
  max?: number;
  indeterminate?: boolean;
};
