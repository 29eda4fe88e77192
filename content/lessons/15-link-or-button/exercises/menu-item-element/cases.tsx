import type { Ref } from "react";
import { MenuItem } from "./answer";

declare const text: string;
declare const linkRef: Ref<HTMLAnchorElement>;
declare const buttonRef: Ref<HTMLButtonElement>;

// must compile: A link, with a link's attributes
<MenuItem label={text} href={text} target="_blank" ref={linkRef} />;

// must compile: A button, with a button's attributes
<MenuItem label={text} />;
<MenuItem label={text} type="submit" disabled ref={buttonRef} />;

// must be rejected: An attribute or ref of the other element
<MenuItem label="Help" href="/help" disabled />;
<MenuItem label="Help" href="/help" ref={buttonRef} />;
<MenuItem label="Help" ref={linkRef} />;

// must be rejected: No label
<MenuItem href="/help" />;
<MenuItem disabled />;
