import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";

export const NEXT = "node_modules/next/dist/bin/next";
export const ENV: NodeJS.ProcessEnv = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };

const nodeArgs = (file: string, args: string[]): string[] => [
  ...(file.endsWith(".ts") ? ["--import", "tsx"] : []),
  file,
  ...args,
];

/** Runs a JavaScript or TypeScript file, and ends this process if that one fails. */
export function run(file: string, ...args: string[]): void {
  const { status } = spawnSync(process.execPath, nodeArgs(file, args), {
    stdio: "inherit",
    env: ENV,
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs a file alongside other work, and resolves to whether it succeeded. */
export async function succeeds(file: string, ...args: string[]): Promise<boolean> {
  const [status] = await once(
    spawn(process.execPath, nodeArgs(file, args), { stdio: "inherit", env: ENV }),
    "exit",
  );
  return status === 0;
}
