import { spawnSync } from "node:child_process";

export const NEXT = "node_modules/next/dist/bin/next";
export const ENV: NodeJS.ProcessEnv = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };

/** Runs a JavaScript or TypeScript file, and ends this process if that one fails. */
export function run(file: string, ...args: string[]): void {
  const loader = file.endsWith(".ts") ? ["--import", "tsx"] : [];
  const { status } = spawnSync(process.execPath, [...loader, file, ...args], {
    stdio: "inherit",
    env: ENV,
  });
  if (status !== 0) process.exit(status ?? 1);
}
