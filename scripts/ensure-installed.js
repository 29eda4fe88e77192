// Plain JavaScript with no imports from packages: this runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Exactly One needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

function isInstalled() {
  return Object.entries(readJson("package-lock.json").packages).every(([folder, locked]) => {
    if (!folder || locked.optional) return true;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === locked.version;
  });
}

if (!isInstalled()) {
  console.log("Installing dependencies…");
  const { status } = spawnSync("npm ci --include=dev", { stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
