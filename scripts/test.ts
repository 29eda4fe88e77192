import { ensureChromium } from "./chromium";
import { run, succeeds } from "./run";

ensureChromium();

// Two lanes of about equal length. One worker is enough for the unit tests, which then share one compiler.
const lanes = await Promise.all([
  succeeds("node_modules/vitest/vitest.mjs", "run", "--maxWorkers=1", "--reporter=dot"),
  succeeds("scripts/check-course.ts", "--typescript-7").then(
    (isSound) => isSound && succeeds("scripts/build.ts", "--skip-check"),
  ),
]);
if (lanes.includes(false)) process.exit(1);

run("node_modules/@playwright/test/cli.js", "test");
