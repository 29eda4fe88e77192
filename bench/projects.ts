import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { writeBodies } from "./body-source";
import { writeProject } from "./project-source";
import { ms, printTable, ratioRow, verdictOn } from "./report";

export const OURS = path.resolve("bin/exactly-one.js");
export const TSC = path.resolve("node_modules/typescript/lib/tsc.js");
const MUI = ["@mui/material@9.6.0", "@types/react@19.3.4"];

/** `expected` is in the output only if the command did all of its work. */
export function time(folder: string, args: string[], expected = ""): number {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0 && stdout.includes(expected)) return performance.now() - start;
  throw new Error(`${args.join(" ")} went wrong:\n${stdout.slice(-500)}${stderr}`);
}

/** Resident bytes of a process and its workers together. */
function memoryOf(pid: number | undefined): number {
  return execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([own, parent]) => own === pid || parent === pid)
    .reduce((sum, [, , kilobytes = 0]) => sum + kilobytes * 1024, 0);
}

async function auditMui(folder: string): Promise<{ elapsed: number; peak: number }> {
  const flags = ["--prefix", folder, "--ignore-scripts", "--prefer-offline", "--no-audit"];
  execFileSync("npm", ["install", ...flags, ...MUI], { stdio: "ignore" });
  const start = performance.now();
  const args = [OURS, "audit", "--package", "@mui/material"];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: "ignore" });
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 200);
  const [status] = (await once(child, "exit")) as [number];
  clearInterval(sampler);
  if (status !== 0) throw new Error(`The audit of @mui/material ended with ${status}.`);
  return { elapsed: performance.now() - start, peak };
}

/** Times the built command, from start to exit, by turns with `tsc`. It installs MUI in a scratch folder. */
export async function benchProjects(rounds: number): Promise<void> {
  const scratch = mkdtempSync(path.join(tmpdir(), "bench-"));
  const [small, large] = [path.join(scratch, "200"), path.join(scratch, "2000")];
  const [crowded, packed] = [path.join(scratch, "200-in-one"), path.join(scratch, "800-in-one")];
  try {
    writeProject(small, 200);
    writeProject(large, 2000);
    writeProject(crowded, 200, true);
    writeProject(packed, 800, true);
    const samples = Array.from({ length: rounds }, () => [
      time(small, [TSC, "--noEmit"]),
      time(small, [OURS, "check"], "No errors in 202 files. 40 findings"),
      time(small, [OURS, "audit"], "200 components, 40 with rules. 40 findings"),
      time(large, [OURS, "audit"], "2,000 components, 400 with rules. 400 findings"),
      time(crowded, [OURS, "audit"], "200 components, 40 with rules. 40 findings"),
      time(packed, [OURS, "audit"], "800 components, 160 with rules. 160 findings"),
    ]);
    const of = (column: number): number[] => samples.map((each) => each[column] ?? NaN);
    const row = (name: string, ours: number[], against: number[], target: number): string[] =>
      ratioRow(name, ours, against, { rounds, target });
    const { elapsed, peak } = await auditMui(path.join(scratch, "mui"));
    const memory = `${ms(elapsed)}, ${Math.round(peak / 1e6)} MB`;
    printTable(
      "The command line on a project",
      ["Measure", "Ours", "Against", "Ratio", "By round", "Target"],
      [
        row("`check`, 200 components, against `tsc`", of(1), of(0), 1.3),
        row("`audit`, the same project, against `tsc`", of(2), of(0), 3),
        row("`audit`, 2,000 components against 200", of(3), of(2), 12),
        row("`audit`, 200 components in one file against 200 files", of(4), of(2), 1.5),
        row("`audit`, 800 components in one file against 200", of(5), of(4), 4.8),
        [
          "`audit --package @mui/material`",
          memory,
          "",
          "",
          "",
          `1.5 GB: ${verdictOn(peak, 1.5e9)}`,
        ],
      ],
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The same on components whose rules are in their bodies, so that every body has to be read. */
export function benchBodies(rounds: number): void {
  const folder = mkdtempSync(path.join(tmpdir(), "bench-"));
  try {
    writeProject(folder, 200);
    writeBodies(folder, 200);
    const samples = Array.from({ length: rounds }, () => ({
      tsc: time(folder, [TSC, "--noEmit"]),
      audit: time(folder, [OURS, "audit"], "40 findings: 40 ignored-prop"),
    }));
    const of = (command: keyof (typeof samples)[number]): number[] =>
      samples.map((each) => each[command]);
    printTable(
      "Rules in bodies, 200 components",
      ["Measure", "Ours", "Against", "Ratio", "By round", "Target"],
      [ratioRow("`audit`, against `tsc`", of("audit"), of("tsc"), { rounds, target: 2 })],
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
