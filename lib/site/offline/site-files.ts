// Names that the build, the server, the pages and the service worker agree on.
// Each is relative to the site's root, with no leading slash.

export const SITE_INFO_FILE = "site.json";
export const MANIFEST_FILE = "offline.json";
export const SERVICE_WORKER_FILE = "sw.js";
export const NOT_FOUND_PAGE = "404/";

/** A file in one of these has its content's hash in its name, so it never changes. */
export const HASHED_FOLDERS = ["_next/static/", "engine/"];

export function isHashed(file: string): boolean {
  return HASHED_FOLDERS.some((folder) => file.startsWith(folder));
}

/** A file of an older TypeScript, such as `engine/compiler-5.4-HASH.js`. Few readers ever ask for one. */
export function isOlderCompiler(file: string): boolean {
  return /^engine\/\w+-\d+\.\d+-/.test(file);
}
