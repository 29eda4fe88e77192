import type { z } from "zod";
import { discount } from "./answer";

declare function apply(value: z.infer<typeof discount>): void;
declare function Discount(
  props:
    | { code: string; percent: number; amount?: never }
    | { code: string; amount: number; percent?: never },
): null;
declare const code: string;
declare const size: number;

// must compile: A percent, or an amount
apply({ code, percent: size });
apply({ code, amount: size });

// must compile: A parsed discount fits a strict component
<Discount {...discount.parse({})} />;

// must be rejected: Neither
apply({ code });

// must be rejected: Both, in an object literal or in a variable
const both = { code, percent: 10, amount: 15 };
apply({ code, percent: 10, amount: 15 });
apply(both);

// must be rejected: No code
apply({ percent: 10 });
apply({ amount: 15 });

// must be rejected: A value of the wrong type
apply({ code, percent: "10" });
apply({ code, amount: "15" });
apply({ code: 7, percent: 10 });
apply({ code: 7, amount: 15 });
