import type { ReactNode } from "react";
import type { TabProps } from "./answer";

declare function Tab(props: TabProps): null;
declare const text: string;
declare const count: number;
declare const isWide: boolean;
declare const maybe: string | undefined;
declare const anything: ReactNode;

// must compile: Real content, with no label
<Tab icon={text}>{text}</Tab>;
<Tab icon={text}>{count}</Tab>;
<Tab icon={text}><b>Inbox</b></Tab>;
<Tab icon={text}>Inbox {count} <b>new</b></Tab>;

// must compile: A label, with any children or none
<Tab icon={text} aria-label={text} />;
<Tab icon={text} aria-label={text}>{text}</Tab>;
<Tab icon={text} aria-label={text}>{isWide && text}</Tab>;
<Tab icon={text} aria-label={text}>{anything}</Tab>;

// must be rejected: No label and no children
<Tab icon="tray" />;
<Tab icon="tray" aria-label={maybe} />;

// must be rejected: No label, and children that may be empty
<Tab icon="tray">{null}</Tab>;
<Tab icon="tray">{maybe}</Tab>;
<Tab icon="tray">{isWide && "Inbox"}</Tab>;
<Tab icon="tray">{isWide || "Inbox"}</Tab>;

// must be rejected: No icon
<Tab>Inbox</Tab>;
<Tab aria-label="Inbox" />;

// must be rejected: A value of the wrong type
<Tab icon={7}>Inbox</Tab>;
<Tab icon={7} aria-label="Inbox" />;
<Tab icon="tray" aria-label={7} />;
<Tab icon="tray" aria-label={7}>Inbox</Tab>;
<Tab icon="tray">{{ text }}</Tab>;
<Tab icon="tray" aria-label="Inbox">{{ text }}</Tab>;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: TabProps;
accepted satisfies { icon: string; children?: ReactNode; "aria-label"?: string };
