import { execFile } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { shellEnv } from "../../scripts/shell-env";

export const scratchFolder = () => fs.mkdtempSync(path.join(tmpdir(), "exactly one "));

/** Runs a program as a user's shell would. */
export async function run(cwd: string, [command, ...args]: string[], settings = {}) {
  const env = { ...shellEnv(), ...settings };
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;
}

const KEPT_LESSON = "content/lessons/02-boolean-flags";
export const NEW_SENTENCE = "This sentence is new in the second build.";

/**
 * Copies the working tree with all lessons but one left out, and the last build's caches, so that
 * a real build of it is quick. That lesson gains a sentence.
 */
export async function copySmallCheckout(folder: string) {
  const listed = await run(".", ["git", "ls-files", "-z", "-co", "--exclude-standard"]);
  const isKept = (file) => !file.startsWith("content/lessons/") || file.startsWith(KEPT_LESSON);
  for (const file of [...listed.split("\0"), "generated/cache", "generated/compressed"]) {
    if (!isKept(file) || !fs.existsSync(file)) continue;
    fs.cpSync(file, path.join(folder, file), { recursive: true });
  }
  fs.appendFileSync(path.join(folder, KEPT_LESSON, "lesson.mdx"), `\n${NEW_SENTENCE}\n`);
}

/** File by file, because the bundler will not follow a link out of its project. */
export function linkPackages(folder: string, from = "node_modules") {
  fs.mkdirSync(path.join(folder, from));
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const name = path.join(from, entry.name);
    if (entry.isDirectory()) linkPackages(folder, name);
    if (!entry.isFile()) continue;
    try {
      fs.linkSync(name, path.join(folder, name));
    } catch {
      fs.copyFileSync(name, path.join(folder, name));
    }
  }
}
