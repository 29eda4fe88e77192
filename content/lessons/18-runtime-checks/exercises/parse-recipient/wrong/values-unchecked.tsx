export type Recipient =
  | { email: string; userId?: never }
  | { userId: number; email?: never };

function assert(ok: boolean, message: string): asserts ok {
  if (!ok) throw new Error(message);
}

export function parseRecipient(body: unknown): Recipient {
  assert(
    typeof body === "object" && body !== null,
    "Send a JSON object.",
  );
  const email = "email" in body ? body.email : undefined;
  const userId = "userId" in body ? body.userId : undefined;

  if (email !== undefined && userId === undefined) {
    return { email };
  }
  if (userId !== undefined && email === undefined) {
    return { userId };
  }
  throw new Error(
    "Send either `email` (a string) or `userId` (a number).",
  );
}
