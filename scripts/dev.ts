import { spawn } from "node:child_process";
import { watch } from "node:fs";
import { writeContentStamp } from "./content-stamp";
import { ENV, NEXT, run } from "./run";

run("scripts/build-engine.ts");
writeContentStamp(0);

// Polling-free and recursive. An editor that saves by renaming fires several events, which is harmless.
watch("content", { recursive: true }, () => writeContentStamp(Date.now()));

const args = [NEXT, "dev", "--hostname", "localhost", ...process.argv.slice(2)];
const next = spawn(process.execPath, args, { stdio: "inherit", env: ENV });
next.on("exit", (code) => process.exit(code ?? 0));
process.on("SIGTERM", () => next.kill());
