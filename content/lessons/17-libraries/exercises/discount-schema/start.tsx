import { z } from "zod";

export const discount = z
  .object({
    code: z.string(),
    percent: z.number().optional(),
    amount: z.number().optional(),
  })
  .refine((d) => (d.percent === undefined) !== (d.amount === undefined));
