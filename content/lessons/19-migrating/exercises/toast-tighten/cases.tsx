import type { ToastProps } from "./answer";

declare function Toast(props: ToastProps): null;
declare const text: string;
declare const seconds: number;
declare const isSticky: boolean;
declare function undo(): void;
declare const maybe: { sticky?: boolean; seconds?: number; onUndo?: () => void; label?: string };

// must compile: Each valid use of `sticky` and `seconds`, without `onUndo`
<Toast text={text} />;
<Toast text={text} sticky />;
<Toast text={text} sticky={isSticky} />;
<Toast text={text} seconds={seconds} />;
<Toast text={text} sticky={false} seconds={seconds} />;

// must compile: Each valid use of `sticky` and `seconds`, with `onUndo`
<Toast text={text} onUndo={undo} />;
<Toast text={text} onUndo={undo} undoLabel={text} />;
<Toast text={text} sticky onUndo={undo} />;
<Toast text={text} sticky={isSticky} onUndo={undo} undoLabel={text} />;
<Toast text={text} seconds={seconds} onUndo={undo} />;
<Toast text={text} seconds={seconds} onUndo={undo} undoLabel={text} />;
<Toast text={text} sticky={false} seconds={seconds} onUndo={undo} undoLabel={text} />;

// must compile: Values that may be undefined
<Toast text={text} sticky={maybe.sticky} />;
<Toast text={text} seconds={maybe.seconds} />;
<Toast text={text} onUndo={maybe.onUndo} />;
<Toast text={text} onUndo={undo} undoLabel={maybe.label} />;
<Toast text={text} sticky={maybe.sticky} onUndo={maybe.onUndo} />;
<Toast text={text} sticky={isSticky} onUndo={undo} undoLabel={maybe.label} />;

// must be rejected: `seconds` on a sticky toast
const timed = { seconds: 5 };
<Toast text="Sent" sticky seconds={5} />;
<Toast text="Sent" sticky={isSticky} seconds={5} />;
<Toast text="Sent" sticky {...timed} />;
<Toast text="Sent" sticky {...timed} onUndo={undo} undoLabel="Unsend" />;

// must be rejected: `undoLabel` without `onUndo`
const labelled = { undoLabel: "Unsend" };
<Toast text="Sent" undoLabel="Unsend" />;
<Toast text="Sent" onUndo={maybe.onUndo} undoLabel="Unsend" />;
<Toast text="Sent" {...labelled} />;
<Toast text="Sent" sticky {...labelled} />;
<Toast text="Sent" seconds={5} {...labelled} />;

// must be rejected: No text
<Toast />;
<Toast sticky onUndo={undo} undoLabel="Unsend" />;

// must be rejected: A value of the wrong type
const named = { onUndo: "undo" };
<Toast text="Sent" {...named} />;
<Toast text={7} />;
<Toast text="Sent" sticky="yes" />;
<Toast text="Sent" seconds="5" />;
<Toast text="Sent" onUndo="undo" />;
<Toast text="Sent" onUndo={undo} undoLabel={7} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: ToastProps;
accepted satisfies {
  text: string;
  sticky?: boolean;
  seconds?: number;
  onUndo?: () => void;
  undoLabel?: string;
};

// must be rejected: A prop that the toast does not take today
<Toast text="Sent">Just now</Toast>;
<Toast text="Sent" className="wide" />;
<Toast text="Sent" stikcy />;
