import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/support/launch";

const port = process.env.E2E_PORT ?? "4380";
/** Set this to test a server that is already running, such as `npm run dev`. */
const running = process.env.E2E_URL;
const baseURL = running ?? `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  // Generous, because speed is the benchmark's business and CI machines are slow.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: "list",
  use: { baseURL, launchOptions: launchOptions() },
  webServer: running
    ? undefined
    : { command: `node bin/exactly-one.js serve --port ${port}`, url: baseURL },
});
