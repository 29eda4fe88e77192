#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const cli = new URL("../dist/run.js", import.meta.url);
if (!existsSync(cli)) {
  console.error('Exactly One is not built yet. Run "npm run build" in its folder.');
  process.exit(2);
}

process.env.EXACTLY_ONE_ROOT = fileURLToPath(new URL("..", import.meta.url));
const { run } = await import(cli.href);
await run(process.argv.slice(2));
