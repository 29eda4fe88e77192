import { z } from "zod";

const absent = z.never().optional();

export const discount = z.union([
  z.object({ code: z.string(), percent: z.number(), amount: absent }),
  z.object({ code: z.string(), amount: z.number() }),
]);
