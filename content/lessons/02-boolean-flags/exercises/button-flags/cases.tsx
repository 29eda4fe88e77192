import type { ReactNode } from "react";
import type { ButtonProps } from "./answer";

declare function Button(props: ButtonProps): ReactNode;

// must compile: No flag
<Button>Save</Button>;

// must compile: Any one flag
<Button primary>Save</Button>;
<Button secondary>Cancel</Button>;
<Button danger>Delete</Button>;

// must compile: One flag in a spread
<Button {...({ primary: true } as const)}>Save</Button>;
<Button {...({ secondary: true } as const)}>Cancel</Button>;
<Button {...({ danger: true } as const)}>Delete</Button>;

// must compile: Any content as children
declare const content: ReactNode;
<Button>{content}</Button>;
<Button primary>{content}</Button>;
<Button secondary>{content}</Button>;
<Button danger>{content}</Button>;

// must be rejected: Any two flags, or all three
<Button primary secondary>Save</Button>;
<Button primary danger>Save</Button>;
<Button secondary danger>Save</Button>;
<Button primary secondary danger>Save</Button>;

// must be rejected: A second flag in a spread
const primary = { primary: true } as const;
const secondary = { secondary: true } as const;
const danger = { danger: true } as const;
<Button {...primary} {...secondary}>Save</Button>;
<Button {...primary} {...danger}>Save</Button>;
<Button {...secondary} {...danger}>Save</Button>;
<Button {...primary} {...secondary} {...danger}>Save</Button>;

// must be rejected: No children
<Button />;
<Button primary />;
<Button secondary />;
<Button danger />;

// must be rejected: Children that React cannot render
const order = { id: 7 };
<Button>{order}</Button>;
<Button primary>{order}</Button>;
<Button secondary>{order}</Button>;
<Button danger>{order}</Button>;

// must be rejected: A flag with a value that is not a boolean
<Button primary="yes">Save</Button>;
<Button secondary="yes">Cancel</Button>;
<Button danger="yes">Delete</Button>;
<Button primary={1}>Save</Button>;
<Button secondary={1}>Cancel</Button>;
<Button danger={1}>Delete</Button>;

// must be rejected: A misspelled flag
<Button primry>Save</Button>;
<Button primary dangr>Save</Button>;
<Button secondary dangr>Cancel</Button>;
<Button danger primry>Delete</Button>;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: ButtonProps;
accepted satisfies {
  children: ReactNode;
  primary?: boolean;
  secondary?: boolean;
  danger?: boolean;
};
