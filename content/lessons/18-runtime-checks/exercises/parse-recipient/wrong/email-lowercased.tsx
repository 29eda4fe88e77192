export type Recipient =
  { email: string; userId?: never } | { userId: number; email?: never };

function assert(ok: boolean, message: string): asserts ok {
  if (!ok) throw new Error(message);
}

export function parseRecipient(body: unknown): Recipient {
  assert(typeof body === "object" && body !== null, "x");
  const e = "email" in body ? body.email : undefined;
  const u = "userId" in body ? body.userId : undefined;
  if (typeof e === "string" && u === undefined)
    return { email: e.toLowerCase() };
  if (typeof u === "number" && e === undefined) return { userId: u };
  throw new Error("x");
}
