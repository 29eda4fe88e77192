import type { ProgressProps } from "./answer";

declare function Progress(props: ProgressProps): null;
declare const text: string;
declare const amount: number;

// must compile: A value, with or without a maximum
<Progress label={text} value={amount} />;
<Progress label={text} value={amount} max={amount} />;

// must compile: An indeterminate bar
<Progress label={text} indeterminate />;

// must compile: Either kind in a spread
const measured = { value: amount, max: amount };
const waiting = { indeterminate: true } as const;
<Progress label={text} {...measured} />;
<Progress label={text} {...waiting} />;

// must be rejected: Neither a value nor the flag
<Progress label="Uploading" />;
<Progress label="Uploading" max={10} />;

// must be rejected: The flag with a value or a maximum
<Progress label="Uploading" indeterminate value={4} />;
<Progress label="Uploading" indeterminate max={10} />;
<Progress label="Uploading" indeterminate value={4} max={10} />;

// must be rejected: The same combinations in a spread
const withValue = { indeterminate: true, value: 4 } as const;
const withMax = { indeterminate: true, max: 10 } as const;
<Progress label="Uploading" {...withValue} />;
<Progress label="Uploading" {...withMax} />;
<Progress label="Uploading" {...withValue} {...withMax} />;

// must be rejected: No label
<Progress value={4} />;
<Progress value={4} max={10} />;
<Progress indeterminate />;

// must be rejected: A value of the wrong type
<Progress label={7} value={4} />;
<Progress label={7} indeterminate />;
<Progress label="Uploading" value="4" />;
<Progress label="Uploading" value={4} max="10" />;
<Progress label="Uploading" indeterminate="yes" />;

// must be rejected: A misspelled prop
<Progress label="Uploading" value={4} maximum={10} />;
<Progress label="Uploading" indeterminate maximum={10} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: ProgressProps;
accepted satisfies {
  label: string;
  value?: number;
  max?: number;
  indeterminate?: boolean;
};
