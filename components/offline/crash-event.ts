/** Tells `watchDeploys` that the page has failed, and that a reload would lose nothing. */
export const CRASH_EVENT = "exactly-one:crash";
