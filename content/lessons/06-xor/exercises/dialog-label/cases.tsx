import type { ReactNode } from "react";
import type { DialogProps } from "./answer";

declare function Dialog(props: DialogProps): ReactNode;
declare const text: string;

// must compile: Either name alone
<Dialog aria-label={text}>Saved</Dialog>;
<Dialog aria-labelledby={text}>Saved</Dialog>;

// must compile: One name in a spread
const byText = { "aria-label": text };
const byHeading = { "aria-labelledby": text };
<Dialog {...byText}>Saved</Dialog>;
<Dialog {...byHeading}>Saved</Dialog>;

// must compile: Any content as children
declare const content: ReactNode;
<Dialog aria-label="Settings">{content}</Dialog>;
<Dialog aria-labelledby="heading">{content}</Dialog>;

// must be rejected: No name
<Dialog>Saved</Dialog>;

// must be rejected: Both names
<Dialog aria-label="Settings" aria-labelledby="heading">Saved</Dialog>;
<Dialog aria-label={text} aria-labelledby={text}>Saved</Dialog>;

// must be rejected: Both names in a spread
const label = { "aria-label": text };
const heading = { "aria-labelledby": text };
<Dialog {...label} {...heading}>Saved</Dialog>;
<Dialog {...label} aria-labelledby="heading">Saved</Dialog>;
<Dialog {...heading} aria-label="Settings">Saved</Dialog>;

// must be rejected: No children
<Dialog aria-label="Settings" />;
<Dialog aria-labelledby="heading" />;

// must be rejected: Children that React cannot render
const invoice = { id: 7 };
<Dialog aria-label="Settings">{invoice}</Dialog>;
<Dialog aria-labelledby="heading">{invoice}</Dialog>;

// must be rejected: A name that is not a string
<Dialog aria-label={7}>Saved</Dialog>;
<Dialog aria-labelledby={7}>Saved</Dialog>;
<Dialog aria-label>Saved</Dialog>;
<Dialog aria-labelledby>Saved</Dialog>;
<Dialog aria-label={null}>Saved</Dialog>;
<Dialog aria-labelledby={null}>Saved</Dialog>;
<Dialog aria-label={undefined}>Saved</Dialog>;
<Dialog aria-labelledby={undefined}>Saved</Dialog>;

// must be rejected: A prop that the dialog does not have
<Dialog aria-label="Settings" titel="Settings">Saved</Dialog>;
<Dialog aria-labelledby="heading" titel="Settings">Saved</Dialog>;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: DialogProps;
accepted satisfies {
  children: ReactNode;
  "aria-label"?: string;
  "aria-labelledby"?: string;
};
