import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

const STAMP = "dist/built-from.txt";
const FOLDERS = ["app", "components", "content", "engine", "lib", "scripts"];
const FILES = ["next.config.ts", "package-lock.json"];

export function hashSources(): string {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) =>
      path.join(folder, name),
    ),
  );
  const hash = createHash("sha256").update(`${process.env.BASE_PATH} ${process.env.SITE_URL}`);
  for (const file of [...FILES, ...inFolders.sort()]) {
    if (statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

export function recordBuild(sourcesHash: string): void {
  writeFileSync(STAMP, sourcesHash);
}

export function isBuildCurrent(): boolean {
  return existsSync(STAMP) && existsSync("out") && readFileSync(STAMP, "utf8") === hashSources();
}
