import { Stock } from "./answer";

declare const count: number;
declare const text: string;

// must compile: A count with its unit
<Stock count={count} unit={text} />;
<Stock count={0} unit="boxes" />;

// must compile: No count, and a text to show instead
<Stock unknownText={text} />;
<Stock count={undefined} unknownText={text} />;

// must be rejected: A count with no unit
<Stock count={count} />;

// must be rejected: No count and no text
<Stock />;
<Stock unit={text} />;

// must be rejected: A count that is not a number
<Stock count="3" unit={text} />;
