import { z } from "zod";

const base = z.object({ code: z.string() });
const byPercent = base.extend({ percent: z.number(), amount: z.undefined().optional() });
const byAmount = base.extend({ amount: z.number(), percent: z.undefined().optional() });

export const discount = byPercent.or(byAmount);
