import { ensureChromium } from "./chromium";
import { ENGINES, whyMissing } from "./other-engines";
import { succeeds } from "./run";

ensureChromium();

async function testSite(): Promise<boolean> {
  const ready = await Promise.all([
    succeeds("scripts/check-course.ts", "--typescript-7"),
    succeeds("scripts/build.ts", "--skip-check"),
  ]);
  return !ready.includes(false) && succeeds("node_modules/@playwright/test/cli.js", "test");
}

// The unit tests outlast the build, and use one core, so the browser tests do not wait for them.
const results = await Promise.all([
  // In one worker, the unit tests share one compiler.
  succeeds("node_modules/vitest/vitest.mjs", "run", "--maxWorkers=1", "--reporter=dot"),
  testSite(),
]);
if (results.includes(false)) process.exit(1);

for (const engine of ENGINES) {
  const reason = whyMissing(engine);
  if (reason) console.warn(`Skipped: nothing was tested in ${engine}, because ${reason}`);
}
