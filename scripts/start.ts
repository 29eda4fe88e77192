import { isBuildCurrent } from "./build-stamp";
import { run } from "./run";

if (!isBuildCurrent()) {
  console.log("Checking and building the course. This takes a few minutes, once.");
  run("scripts/build.ts");
}
process.argv.splice(2, 0, "serve");
await import(new URL("../bin/exactly-one.js", import.meta.url).href);
