import { parseRecipient } from "./answer";

type Recipient =
  | { email: string; userId?: never }
  | { userId: number; email?: never };

declare const body: unknown;

// must compile: It takes anything
parseRecipient(body);
parseRecipient(null);

// must compile: It returns a Recipient
parseRecipient(body) satisfies Recipient;

// must be rejected: Assuming that it is an email
declare function sendEmail(to: { email: string }): void;
sendEmail(parseRecipient(body));

// must be rejected: Assuming that it is a user
declare function notifyUser(to: { userId: number }): void;
notifyUser(parseRecipient(body));
