import { test as base, expect } from "@playwright/test";

/** Every test also fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend<{ expectedErrors: RegExp | undefined; watchdog: undefined }>({
  /** For tests that break something on purpose: `test.use({ expectedErrors: /Failed to load/ })`. */
  expectedErrors: [undefined, { option: true }],
  watchdog: [
    async ({ context, expectedErrors }, use) => {
      const faults: string[] = [];
      const onError = (text: string) => expectedErrors?.test(text) || faults.push(text);
      context.on(
        "console",
        (message) =>
          message.type() === "error" && onError(`${message.text()} at ${message.location().url}`),
      );
      context.on("weberror", (error) => onError(String(error.error().stack ?? error.error())));
      context.on("request", (request) => {
        const { protocol, hostname } = new URL(request.url());
        const isLocal = /^(127\.0\.0\.1|localhost|.+\.test)$/.test(hostname);
        if (protocol.startsWith("http") && !isLocal) faults.push(`A request to ${request.url()}`);
      });
      await use(undefined);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
