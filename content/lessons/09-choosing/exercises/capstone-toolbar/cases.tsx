import type { ComponentProps } from "react";
import { ToolbarAction } from "./answer";

declare const text: string;
declare const flag: boolean;
declare const save: () => void;

// must compile: A link, which may open in a new tab
<ToolbarAction label={text} href={text} />;
<ToolbarAction label={text} href={text} newTab={flag} />;

// must compile: A button
<ToolbarAction label={text} onClick={save} />;

// must be rejected: Neither a link nor a button
<ToolbarAction label="Save" />;
<ToolbarAction label="Save" newTab />;

// must be rejected: A button with a link's props
<ToolbarAction label="Save" onClick={save} href="/save" />;
<ToolbarAction label="Save" onClick={save} newTab />;

// must be rejected: The same combinations in a spread
const withHref = { onClick: save, href: "/save" };
const withNewTab = { onClick: save, newTab: true };
<ToolbarAction label="Save" {...withHref} />;
<ToolbarAction label="Save" {...withNewTab} />;

// must be rejected: A size
<ToolbarAction label="Help" href="/help" size="large" />;
<ToolbarAction label="Help" href="/help" size="small" />;
<ToolbarAction label="Save" onClick={save} size="large" />;
<ToolbarAction label="Save" onClick={save} size="small" />;

// must be rejected: No label
<ToolbarAction href="/help" />;
<ToolbarAction onClick={save} />;

// must be rejected: A value of the wrong type
<ToolbarAction label={7} href="/help" />;
<ToolbarAction label={7} onClick={save} />;
<ToolbarAction label="Help" href={7} />;
<ToolbarAction label="Help" href="/help" newTab="yes" />;
<ToolbarAction label="Save" onClick="save" />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: ComponentProps<typeof ToolbarAction>;
accepted satisfies {
  label: string;
  href?: string;
  newTab?: boolean;
  onClick?: () => void;
};
