import { Badge } from "./answer";

declare const text: string;

// must compile: A label
<Badge label="New" />;
<Badge label={text} />;

// must compile: An icon
<Badge icon="star" />;
<Badge icon={text} />;

// must be rejected: Both
<Badge label="New" icon="star" />;
<Badge icon={text} label={text} />;

// must be rejected: Neither
<Badge />;

// must be rejected: A label that is not a string
<Badge label={3} />;
<Badge label />;
<Badge label={<b>New</b>} />;
<Badge label={null} />;
<Badge label={undefined} />;

// must be rejected: An icon that is not a string
<Badge icon={3} />;
<Badge icon />;
<Badge icon={<svg />} />;
<Badge icon={null} />;
<Badge icon={undefined} />;

// must be rejected: A prop that Badge does not take
<Badge label="New" colour="red" />;
<Badge icon="star" colour="red" />;

// must be rejected: `children`, or an HTML attribute
<Badge label="New">Today</Badge>;
<Badge icon="star">Today</Badge>;
<Badge label="New" title="Added today" />;
<Badge icon="star" title="Added today" />;
<Badge label="New" className="pill" />;
<Badge icon="star" className="pill" />;
