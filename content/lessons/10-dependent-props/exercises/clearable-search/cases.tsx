import type { SearchProps } from "./answer";

declare function Search(props: SearchProps): null;
declare const text: string;
declare const clear: () => void;

// must compile: Not clearable
<Search query={text} />;
<Search query={text} clearable={false} />;

// must compile: Clearable, with or without a label
<Search query={text} clearable onClear={clear} />;
<Search query={text} clearable onClear={clear} clearLabel={text} />;

// must compile: Clearable in a spread
const clearing = { clearable: true, onClear: clear } as const;
<Search query={text} {...clearing} />;

// must be rejected: Clearable with no handler
<Search query={text} clearable />;
<Search query={text} clearable clearLabel={text} />;
<Search query={text} clearable onClear={undefined} />;

// must be rejected: A handler or label when clearable is omitted
<Search query={text} onClear={clear} />;
<Search query={text} clearLabel={text} />;
<Search query={text} onClear={clear} clearLabel={text} />;

// must be rejected: A handler or label when clearable is false
<Search query={text} clearable={false} onClear={clear} />;
<Search query={text} clearable={false} clearLabel={text} />;
<Search query={text} clearable={false} onClear={clear} clearLabel={text} />;

// must be rejected: A handler or label in a spread, when it is not clearable
const handler = { onClear: clear };
const label = { clearLabel: text };
<Search query={text} {...handler} />;
<Search query={text} {...label} />;
<Search query={text} clearable={false} {...handler} />;
<Search query={text} clearable={false} {...label} />;

// must be rejected: No query
<Search />;
<Search clearable={false} />;
<Search clearable onClear={clear} />;
<Search clearable onClear={clear} clearLabel={text} />;

// must be rejected: A value of the wrong type
declare const needsId: (id: number) => void;
<Search query={7} />;
<Search query={7} clearable={false} />;
<Search query={7} clearable onClear={clear} />;
<Search query={text} clearable="no" />;
<Search query={text} clearable="yes" onClear={clear} />;
<Search query={text} clearable onClear="clear" />;
<Search query={text} clearable onClear={needsId} />;
<Search query={text} clearable onClear={clear} clearLabel={7} />;

// must be rejected: A misspelled prop
<Search query={text} claerable />;
<Search query={text} clearable onClear={clear} clearLable={text} />;

// must compile: Each prop has exactly the type that the task gives
declare const accepted: SearchProps;
accepted satisfies {
  query: string;
  clearable?: boolean;
  onClear?: () => void;
  clearLabel?: string;
};
