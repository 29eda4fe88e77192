import { StatusIcon } from "./answer";

declare const level: number;

// must compile: A battery with its percentage
<StatusIcon battery percent={level} />;

// must compile: A signal with its bars
<StatusIcon signal bars={level} />;

// must compile: Offline
<StatusIcon offline />;

// must be rejected: No flag
<StatusIcon />;
<StatusIcon percent={level} />;
<StatusIcon bars={level} />;

// must be rejected: A flag without its own prop
<StatusIcon battery />;
<StatusIcon signal />;
<StatusIcon battery bars={level} />;
<StatusIcon signal percent={level} />;

// must be rejected: A `percent` or `bars` that is not a number
<StatusIcon battery percent="full" />;
<StatusIcon signal bars="none" />;
