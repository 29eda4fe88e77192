import { ensureChromium } from "./chromium";
import { run } from "./run";

ensureChromium();
run("node_modules/vitest/vitest.mjs", "run");
run("scripts/check-course.ts", "--typescript-7");
run("scripts/build.ts", "--skip-check");
run("node_modules/@playwright/test/cli.js", "test");
