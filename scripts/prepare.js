// npm runs this when it packs the project or installs it from git, which need a built site. It also
// runs it after a plain install in a checkout, which does not.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_command: command, npm_config_local_prefix: project = "." } = process.env;
const isPacking = command === "pack" || command === "publish";
const isDependency = realpathSync(project) !== realpathSync(".");

// The caller's flags, such as --global and --dry-run, are not meant for the install of our own tools.
const CALLERS_FLAG = /^npm_config_(global|location|dry_run|json|allow_scripts)$/i;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !CALLERS_FLAG.test(name)),
);

function run(...args) {
  // All output goes to standard error, because scripts read the tarball's name from standard output.
  const { status } = spawnSync(process.execPath, args, { stdio: ["ignore", 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
}

if (isPacking || isDependency) {
  run("scripts/ensure-installed.js");
  // Faults in the course are for its authors to hear of, not for someone who is installing it.
  run(
    "--import",
    "tsx",
    "scripts/build.ts",
    "--if-stale",
    ...(isDependency ? ["--skip-check"] : []),
  );
}
