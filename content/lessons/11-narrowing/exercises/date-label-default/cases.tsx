import { DateLabel } from "./answer";

declare const day: Date;
declare const stay: { from: Date; to: Date };

// must compile: One day, with `range` false or omitted
<DateLabel value={day} />;
<DateLabel range={false} value={day} />;

// must compile: A range
<DateLabel range value={stay} />;

// must compile: Any locale
declare const locale: string;
<DateLabel value={day} locale={locale} />;
<DateLabel range value={stay} locale={locale} />;

// must be rejected: A value that does not match `range`
<DateLabel range value={day} />;
<DateLabel value={stay} />;
<DateLabel range={false} value={stay} />;

// must be rejected: No value
<DateLabel />;
<DateLabel range />;
