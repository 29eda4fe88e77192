export type Recipient =
  | { email: string; userId?: never }
  | { userId: number; email?: never };

function assert(ok: boolean, message: string): asserts ok {
  if (!ok) throw new Error(message);
}

export function parseRecipient(body: unknown): Recipient {
  assert(typeof body === "object", "Send a JSON object.");
  return { email: body.email, userId: body.userId };
}
