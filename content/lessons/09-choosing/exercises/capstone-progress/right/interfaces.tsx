interface Labelled { label: string }
interface Measured extends Labelled { indeterminate?: false; value: number; max?: number }
interface Waiting extends Labelled { indeterminate: true; value?: undefined; max?: undefined }

export type ProgressProps = Measured | Waiting;
