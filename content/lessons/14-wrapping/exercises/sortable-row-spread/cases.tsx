import type { HTMLAttributes } from "react";
import { SortableRow } from "./answer";

declare const text: string;

// must compile: Attributes from a library
declare const attributes: HTMLAttributes<HTMLElement>;
<SortableRow title={text} moveLabel={text} dragProps={attributes} />;
<SortableRow title={text} moveLabel={text} dragProps={{ tabIndex: 0 }} />;

// must compile: Attributes that include their own label
<SortableRow title={text} moveLabel={text} dragProps={{ "aria-labelledby": text }} />;
<SortableRow title={text} moveLabel={text} dragProps={{ "aria-label": text }} />;

// must be rejected: A prop left out
<SortableRow moveLabel="Move" dragProps={{}} />;
<SortableRow title="Milk" dragProps={{}} />;
<SortableRow title="Milk" moveLabel="Move" />;

// must be rejected: A value of the wrong type
<SortableRow title={7} moveLabel="Move" dragProps={{}} />;
<SortableRow title="Milk" moveLabel={7} dragProps={{}} />;
<SortableRow title="Milk" moveLabel="Move" dragProps={{ tabIndex: "first" }} />;
