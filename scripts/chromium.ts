import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

// The headless shell goes first: it opens a page in a fraction of the time.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** Keeps the browser from calling home, so that every request a test sees is the page's own. */
export const CHROMIUM_ARGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-gpu",
];

/** From `CHROMIUM_PATH`, then `PATH`, then Playwright's own download. */
export function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM_PATH is ${setting}, but there is no such file.`);
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return setting || [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}

const ADVICE = `No Chromium was found, and none could be installed. Do one of these, then try again:
  - Install Chromium or Chrome so that one of these is on PATH: ${NAMES.join(", ")}
  - Set CHROMIUM_PATH to the browser's executable
  - Run "npx playwright install --with-deps chromium"`;

// Of all that Chromium recommends, which includes a printing system, the tests need only a font.
const APT_INSTALL = "apt-get install -y -qq --no-install-recommends fonts-liberation";

export function ensureChromium(): void {
  const isRootWithApt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  // apt goes first where it can, because it also brings the libraries that the browser needs.
  const installers = [
    ...(isRootWithApt
      ? [
          `apt-get update -qq && (${APT_INSTALL} chromium-headless-shell || ${APT_INSTALL} chromium)`,
        ]
      : []),
    "npx playwright install --no-shell chromium",
  ];
  for (const command of installers) {
    if (findChromium()) return;
    console.log(`Installing Chromium: ${command}`);
    spawnSync(command, {
      stdio: "inherit",
      shell: true,
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  if (findChromium()) return;
  console.error(ADVICE);
  process.exit(1);
}
