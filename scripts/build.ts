// `--skip-check` is for `npm test`, which runs the course check itself, with TypeScript 7 as well.
import { hashSources, recordBuild } from "./build-stamp";
import { writeContentStamp } from "./content-stamp";
import { NEXT, run } from "./run";

const sources = hashSources();
if (!process.argv.includes("--skip-check")) run("scripts/check-course.ts");
run("scripts/build-engine.ts");
run("scripts/build-cli.ts");
writeContentStamp(0);
run(NEXT, "build");
recordBuild(sources);
