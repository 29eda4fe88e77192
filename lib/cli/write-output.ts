// Every file that a command makes is written here, so that a mistyped path cannot cost anyone work.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { kindAt } from "../compiler/project/paths";
import { decodeText } from "../support/files/decode-text";
import { UsageError } from "./usage-error";

const SOURCE_NAME =
  /\.([cm]?[jt]sx?|vue|svelte|astro|mdx|css|s[ac]ss|less|svg|graphql|gql|sh|py)$|^(readme|changelog|contributing|licen[cs]e)(\.(md|txt))?$/i;
const CONFIG_NAME =
  /^([jt]sconfig.*|package(-lock)?|npm-shrinkwrap)\.json$|\.(jsonc|json5|ya?ml|toml|lock)$|^\.(env(\..*)?|\w+(rc|ignore)(\.json)?|editorconfig|git\w+)$|^(dockerfile|makefile)$/i;

// By patterns and not by parsing: a config may have comments, and a baseline may be damaged.
const JSON_OBJECT = /^(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*\{[^]*?"\s*:/;
const JSON_REPORT = /^\s*\{\s*"components"\s*:\s*\[|"driver"\s*:\s*\{\s*"name"\s*:\s*"exactly-one"/;
const OUR_FORMAT = /"format"\s*:\s*"(exactly-one[^"]*)"/;
/** An HTML report loads no other file, and an app's page does. */
const APP_PAGE = /^\s*<(!doctype|html)[^]*<(script[^>]*\ssrc|link[^>]*\shref)=/i;

const CAUSES: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "you do not have permission",
  EPERM: "you do not have permission",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Turns a failure of the file system into a message that names the file and the cause. */
export function attempt<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot write ${file}: ${CAUSES[code] ?? message}.`);
  }
}

/** Such as `/dev/stdout` or a named pipe, which cannot be replaced and holds nothing to lose. */
const isStream = (file: string): boolean =>
  /^\/dev\/(stdout|stderr|fd\/\d+)$/.test(file) || (fs.existsSync(file) && !kindAt(file));

/** A symbolic link stays a link, and its target is what gets written. */
const targetOf = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : file);

function whyProtected(file: string, format: string | undefined): string | undefined {
  if (kindAt(file) === "folder") return "it is a folder";
  const names = [file, targetOf(file)].map((each) => path.basename(each));
  if (names.some((name) => SOURCE_NAME.test(name))) return "that is the name of a source file";
  if (names.some((name) => CONFIG_NAME.test(name))) return "that is the name of a config file";
  if (!kindAt(file)) return undefined;

  const text = decodeText(fs.readFileSync(file));
  if (APP_PAGE.test(text)) return "it is a page that this command did not write";
  if (JSON_REPORT.test(text)) return undefined;
  const found = OUR_FORMAT.exec(text)?.[1];
  if (!JSON_OBJECT.test(text) || (found !== undefined && found === format)) return undefined;
  return found === undefined
    ? "it has JSON that this command did not write, and may be a config file"
    : `it is another kind of file (${found})`;
}

/**
 * Throws if `writeOutput` would refuse the file. Call it before slow work.
 * `format` is the `format` field of the JSON that will be written, if it has one.
 */
export function assertWritable(file: string, format?: string): void {
  if (file === "") throw new UsageError("The name of the file to write is empty.");
  if (isStream(file)) return;
  const reason = attempt(file, () => {
    const target = targetOf(file);
    fs.accessSync(kindAt(target) ? target : `${path.dirname(target)}/.`, fs.constants.W_OK);
    return whyProtected(file, format);
  });
  if (reason) throw new UsageError(`Will not write ${file}: ${reason}. Choose another name.`);
}

/** The file has either its old text or all of the new, even if the command is killed. */
export function replaceFile(file: string, text: string | Uint8Array): void {
  const target = targetOf(file);
  const draft = path.join(path.dirname(target), `.exactly-one-${randomUUID()}.tmp`);
  try {
    fs.writeFileSync(draft, text, { flag: "wx", flush: true });
    if (kindAt(target)) fs.chmodSync(draft, fs.statSync(target).mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Replaces an earlier report, or an earlier file of the same `format`, but no source or config file. */
export function writeOutput(file: string, text: string, format?: string): void {
  assertWritable(file, format);
  attempt(file, () => (isStream(file) ? fs.writeFileSync(file, text) : replaceFile(file, text)));
}
