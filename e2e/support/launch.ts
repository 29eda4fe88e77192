import { CHROMIUM_ARGS, findChromium } from "../../scripts/chromium";

// A test's page is gone before V8's top optimiser pays for itself, and it competes for the cores.
const WITHOUT_TURBOFAN = "--js-flags=--max-optimized-bytecode-size=0";

export const launchOptions = (...extraArgs: string[]) => ({
  executablePath: findChromium(),
  args: [...CHROMIUM_ARGS, WITHOUT_TURBOFAN, ...extraArgs],
});
