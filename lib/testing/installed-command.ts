import { execFile, execFileSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";

export interface Run {
  status: number;
  out: string;
  err: string;
}

/** Builds the command into `folder`, laid out as its package is. Gives the path of its script. */
export function installCommand(folder: string): string {
  mkdirSync(folder, { recursive: true });
  for (const name of ["bin", "package.json"])
    cpSync(name, path.join(folder, name), { recursive: true });
  for (const name of ["content", "node_modules"]) {
    symlinkSync(path.resolve(name), path.join(folder, name), "junction");
  }
  execFileSync(process.execPath, [
    "--import",
    "tsx",
    "scripts/build-cli.ts",
    path.join(folder, "dist"),
  ]);
  return path.join(folder, "bin/exactly-one.js");
}

/** Runs a script with Node, and gives exactly what it printed. */
export function runScript(script: string, cwd: string, args: string[]): Promise<Run> {
  // Playwright sets this, and Node then prints a warning for anyone who has NO_COLOR set.
  const env = { ...process.env, FORCE_COLOR: undefined };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [script, ...args], { cwd, env }, (_, out, err) =>
      resolve({ status: child.exitCode ?? -1, out, err }),
    );
  });
}
