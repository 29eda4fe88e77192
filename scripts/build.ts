// `--skip-check` is for `npm test`, which runs the course check itself, with TypeScript 7 as well.
import { writeContentStamp } from "./content-stamp";
import { NEXT, run } from "./run";

if (!process.argv.includes("--skip-check")) run("scripts/check-course.ts");
run("scripts/build-engine.ts");
run("scripts/build-cli.ts");
writeContentStamp(0);
run(NEXT, "build");
