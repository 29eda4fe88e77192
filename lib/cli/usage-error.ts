/** A wrong call or unreadable input: the command prints the message and exits with 2. */
export class UsageError extends Error {}
