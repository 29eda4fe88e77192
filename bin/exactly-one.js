#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const cli = new URL("../dist/run.js", import.meta.url);
if (!existsSync(cli)) {
  console.error(`Exactly One is not built yet. In a checkout, run "npm run build".
If you installed it from git, install it again with npm, and let its scripts run.`);
  process.exit(2);
}

process.env.EXACTLY_ONE_ROOT = fileURLToPath(new URL("..", import.meta.url));
const { run } = await import(cli.href);
await run(process.argv.slice(2));
