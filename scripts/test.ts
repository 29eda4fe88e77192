import { ensureChromium } from "./chromium";
import { run, succeeds } from "./run";

ensureChromium();

const results = await Promise.all([
  // In one worker, the unit tests share one compiler.
  succeeds("node_modules/vitest/vitest.mjs", "run", "--maxWorkers=1", "--reporter=dot"),
  succeeds("scripts/check-course.ts", "--typescript-7"),
  succeeds("scripts/build.ts", "--skip-check"),
]);
if (results.includes(false)) process.exit(1);

run("node_modules/@playwright/test/cli.js", "test");
