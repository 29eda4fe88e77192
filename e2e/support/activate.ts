import type { Locator } from "@playwright/test";

/**
 * For a link or button far down a lesson. Its panels take their real height a few frames after a
 * jump, so a click made at once can go down on the target and come up beside it.
 */
export const activate = (target: Locator) => target.press("Enter");
