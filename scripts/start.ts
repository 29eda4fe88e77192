import { run } from "./run";

run("scripts/build.ts", "--if-stale");
process.argv.splice(2, 0, "serve");
await import(new URL("../bin/exactly-one.js", import.meta.url).href);
