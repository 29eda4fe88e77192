import type { InputHTMLAttributes } from "react";
import type { SearchFieldProps } from "./answer";

declare function SearchField(props: SearchFieldProps): null;
declare const text: string;

// must compile: Only `label`, or only `aria-label`
<SearchField label={text} />;
<SearchField aria-label={text} />;

// must compile: Either size
declare const size: "small" | "large";
<SearchField label={text} size={size} />;
<SearchField aria-label={text} size={size} />;

// must compile: Native attributes
<SearchField label={text} placeholder={text} maxLength={80} disabled />;
<SearchField aria-label={text} value={text} onChange={(event) => event.target.value} />;

// must compile: Every other native attribute
type Native = Omit<InputHTMLAttributes<HTMLInputElement>, "size" | "aria-label">;
declare const native: Native;
declare const nativeKey: keyof Native;
<SearchField {...native} label={text} />;
<SearchField {...native} aria-label={text} />;
nativeKey satisfies keyof SearchFieldProps;

// must be rejected: No `label` and no `aria-label`
<SearchField />;
<SearchField placeholder="Search" size="small" />;

// must be rejected: Both `label` and `aria-label`, directly in JSX or in a spread
const visible = { label: text };
const hidden = { "aria-label": text };
<SearchField label="Search" aria-label="Search" />;
<SearchField {...visible} aria-label="Search" />;
<SearchField {...hidden} label="Search" />;

// must be rejected: Any other size
<SearchField label="Search" size={20} />;
<SearchField label="Search" size="huge" />;
<SearchField aria-label="Search" size={20} />;
<SearchField aria-label="Search" size="huge" />;

// must be rejected: A value of the wrong type
<SearchField label={7} />;
<SearchField aria-label={7} />;
<SearchField label="Search" maxLength="long" />;
<SearchField aria-label="Search" maxLength="long" />;

// must be rejected: An attribute that an input does not have
<SearchField label="Search" href="/search" />;
<SearchField aria-label="Search" href="/search" />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: SearchFieldProps;
accepted satisfies { label?: string; "aria-label"?: string; size?: "small" | "large" };
