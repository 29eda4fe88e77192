import type { SelectHTMLAttributes } from "react";
import type { SelectProps } from "./answer";

declare function Select(props: SelectProps): null;
declare const size: string;
declare const sizes: string[];
declare function setSize(size: string): void;
declare function setSizes(sizes: string[]): void;

// must compile: One value
<Select value={size} onChange={setSize} />;
<Select multiple={false} value={size} onChange={setSize} />;

// must compile: Many values
<Select multiple value={sizes} onChange={setSizes} />;

// must compile: A handler written directly in JSX
<Select value={size} onChange={(next) => next.toUpperCase()} />;
<Select value={size} onChange={(next) => next === "S" || next === "XL"} />;
<Select multiple value={sizes} onChange={(next) => next.join()} />;

// must compile: Native attributes
type Native = Omit<SelectHTMLAttributes<HTMLSelectElement>, "multiple" | "value" | "onChange">;
declare const native: Native;
declare const nativeKey: keyof Native;
<Select name={size} disabled value={size} onChange={setSize} />;
<Select name={size} size={4} multiple value={sizes} onChange={setSizes} />;
<Select {...native} value={size} onChange={setSize} />;
<Select {...native} multiple value={sizes} onChange={setSizes} />;
nativeKey satisfies keyof SelectProps;

// must be rejected: An array without `multiple`
<Select value={sizes} onChange={setSizes} />;
<Select multiple={false} value={sizes} onChange={setSizes} />;
<Select value={sizes} onChange={setSize} />;

// must be rejected: One value with `multiple`
<Select multiple value={size} onChange={setSize} />;
<Select multiple value={size} onChange={setSizes} />;

// must be rejected: The other kind of handler
<Select value={size} onChange={setSizes} />;
<Select multiple value={sizes} onChange={setSize} />;

// must be rejected: No `value`, or no `onChange`
<Select value={size} />;
<Select onChange={setSize} />;
<Select multiple value={sizes} />;
<Select multiple onChange={setSizes} />;

// must be rejected: A value of the wrong type
<Select value={7} onChange={setSize} />;
<Select multiple value={[7]} onChange={setSizes} />;
<Select value={size} onChange={size} />;
<Select multiple value={sizes} onChange={size} />;
<Select multiple="yes" value={size} onChange={setSize} />;
<Select multiple="yes" value={sizes} onChange={setSizes} />;
<Select size="large" value={size} onChange={setSize} />;
<Select size="large" multiple value={sizes} onChange={setSizes} />;

// must be rejected: An attribute that a select does not have
<Select href="/sizes" value={size} onChange={setSize} />;
<Select href="/sizes" multiple value={sizes} onChange={setSizes} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: SelectProps;
accepted satisfies {
  multiple?: boolean;
  value: string | readonly string[];
  onChange: (value: never) => void;
};
