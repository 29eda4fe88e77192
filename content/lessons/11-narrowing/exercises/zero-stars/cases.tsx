import { Rating } from "./answer";

declare const stars: number;
declare const onRate: () => void;

// must compile: Any number of stars
<Rating stars={0} />;
<Rating stars={stars} />;

// must compile: A prompt to rate
<Rating onRate={onRate} />;
<Rating onRate={onRate} stars={undefined} />;

// must be rejected: Both props
const both = { stars, onRate };
<Rating stars={stars} onRate={onRate} />;
<Rating {...both} />;

// must be rejected: Neither prop
<Rating />;

// must be rejected: A value of the wrong type
<Rating stars="five" />;
<Rating onRate="rate" />;
