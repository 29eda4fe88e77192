// `--skip-check` is for `npm start`, and for `npm test`, which runs the course check itself.
// `--if-stale` leaves alone a build of the very same sources.
import { hashSources, isBuildCurrent, recordBuild } from "./build-stamp";
import { writeContentStamp } from "./content-stamp";
import { ENV, NEXT, run } from "./run";

if (process.argv.includes("--if-stale")) {
  if (isBuildCurrent()) process.exit(0);
  console.log("Building the course. This takes a few minutes, once.");
}

// With `--update`, the pages get the notes on TypeScript versions that this very check finds.
if (!process.argv.includes("--skip-check")) run("scripts/check-course.ts", "--update");
const sources = hashSources();
run("scripts/build-engine.ts");
run("scripts/build-cli.ts");
writeContentStamp(0);
// Names this build, so that pages and offline copies can tell it from any other.
ENV.SITE_BUILD = `build-${Date.now()}`;
run(NEXT, "build");
run("scripts/finish-site.ts");
recordBuild(sources);
