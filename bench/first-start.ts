import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { shellEnv } from "../scripts/shell-env";
import { printTable, verdictOn } from "./report";

/** The last release with only one compiler, which the time of a first start is held against. */
const REFERENCE = "ba3e8aa";
const TARGET = 1.2;

/** Seconds from `npm start` in a fresh clone until it prints the site's address. */
async function timeFirstStart(revision: string): Promise<number> {
  const folder = mkdtempSync(path.join(tmpdir(), "bench-start-"));
  execFileSync("git", ["clone", "--quiet", ".", folder]);
  execFileSync("git", ["checkout", "--quiet", "--detach", revision], { cwd: folder });
  const started = performance.now();
  const child = spawn("npm", ["start", "--", "--port", "4399"], {
    cwd: folder,
    env: shellEnv(),
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(child, "exit");
  let seconds = NaN;
  for await (const chunk of child.stdout) {
    if (!String(chunk).includes(":4399/")) continue;
    seconds = (performance.now() - started) / 1000;
    if (child.pid) process.kill(-child.pid);
    break;
  }
  await exited;
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  if (Number.isNaN(seconds)) throw new Error(`npm start failed at ${revision}.`);
  return seconds;
}

export async function benchFirstStart(): Promise<void> {
  const [reference, ours] = [await timeFirstStart(REFERENCE), await timeFirstStart("HEAD")];
  const ratio = ours / reference;
  printTable(
    "`npm start` on a fresh clone",
    ["Ours", `At ${REFERENCE}`, "Ratio", "Target"],
    [
      [
        `${ours.toFixed(0)} s`,
        `${reference.toFixed(0)} s`,
        ratio.toFixed(2),
        `${TARGET}: ${verdictOn(ratio, TARGET)}`,
      ],
    ],
  );
}
