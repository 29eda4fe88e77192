import type { ReactNode } from "react";
import { Tabs } from "./answer";

declare const tab: string;
declare const select: (tab: string) => void;
declare const content: ReactNode;

// must compile: A tab, a handler and any content
<Tabs tab={tab} onSelect={select}>{content}</Tabs>;

// must compile: The handler is given a string
<Tabs tab="billing" onSelect={(next) => next.toUpperCase()}>Billing</Tabs>;

// must be rejected: A missing prop
<Tabs onSelect={select}>Billing</Tabs>;
<Tabs tab={tab}>Billing</Tabs>;
<Tabs tab={tab} onSelect={select} />;

// must be rejected: A tab that is not a string
<Tabs tab={2} onSelect={select}>Billing</Tabs>;
<Tabs tab={select} onSelect={select}>Billing</Tabs>;

// must be rejected: A handler of the wrong type
<Tabs tab={tab} onSelect={tab}>Billing</Tabs>;
<Tabs tab={tab} onSelect={(index: number) => index}>Billing</Tabs>;
