import { readValue } from "./answer";

declare const amount: number;
declare function warn(message: string): void;

// must compile: Either name gives a number
readValue({ value: amount }, warn) satisfies number;
readValue({ percent: amount }, warn) satisfies number;

// must be rejected: Both names, or neither
const both = { value: 40, percent: 40 };
readValue(both, warn);
readValue({}, warn);

// must be rejected: A value of the wrong type
readValue({ value: "40" }, warn);
readValue({ percent: "40" }, warn);
