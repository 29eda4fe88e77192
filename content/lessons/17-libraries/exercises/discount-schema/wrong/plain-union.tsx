import { z } from "zod";

export const discount = z.union([
  z.object({ code: z.string(), percent: z.number() }),
  z.object({ code: z.string(), amount: z.number() }),
]);
