export type Recipient =
  | { email: string; userId?: never }
  | { userId: number; email?: never };

function assert(ok: boolean, message: string): asserts ok {
  if (!ok) throw new Error(message);
}

export function parseRecipient(body: unknown): Recipient {
  assert(typeof body === "object" && body !== null, "Send a JSON object.");
  const { email, userId }: { email?: unknown; userId?: unknown } = body;
  assert(email === undefined || userId === undefined, "Send only one.");
  if (typeof email === "string") return { email };
  assert(typeof userId === "number", "Send `email` or `userId`.");
  return { userId };
}
