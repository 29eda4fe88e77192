import type { StickyToastProps } from "./answer";

declare function StickyToast(props: StickyToastProps): null;
declare const text: string;
declare function undo(): void;

// must compile: A link, or an undo
<StickyToast text={text} href={text} />;
<StickyToast text={text} onUndo={undo} />;

// must be rejected: No action
<StickyToast text="Archived" />;

// must be rejected: Both actions
<StickyToast text="Archived" href={text} onUndo={undo} />;

// must be rejected: Both actions in a spread
const both = { href: text, onUndo: undo };
<StickyToast text="Archived" {...both} />;

// must be rejected: A number of seconds
<StickyToast text="Archived" href={text} seconds={5} />;
<StickyToast text="Archived" onUndo={undo} seconds={5} />;

// must be rejected: No text
<StickyToast href={text} />;
<StickyToast onUndo={undo} />;

// must be rejected: A value of the wrong type
<StickyToast text={7} href={text} />;
<StickyToast text={7} onUndo={undo} />;
<StickyToast text="Archived" href={undo} />;
<StickyToast text="Archived" onUndo="undo" />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: StickyToastProps;
accepted satisfies { text: string; href?: string; onUndo?: () => void };
