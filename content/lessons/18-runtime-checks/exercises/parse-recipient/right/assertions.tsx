export type Recipient =
  | { email: string; userId?: never }
  | { userId: number; email?: never };

function assert(ok: boolean, message: string): asserts ok {
  if (!ok) throw new Error(message);
}

export const parseRecipient = (body: unknown): Recipient => {
  assert(typeof body === "object" && body !== null, "Send a JSON object.");
  if ("email" in body) {
    assert(!("userId" in body), "Send `email` or `userId`, not both.");
    assert(typeof body.email === "string", "`email` must be a string.");
    return { email: body.email };
  }
  assert("userId" in body && typeof body.userId === "number", "Send `email` or `userId`.");
  return { userId: body.userId };
};
