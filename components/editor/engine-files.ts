import { BASE_PATH } from "../site/base-path";

interface Manifest {
  typescript: string;
  files: Record<string, string>;
}

const manifest = JSON.parse(process.env.ENGINE_MANIFEST ?? "") as Manifest;

export const TYPESCRIPT_VERSION: string = manifest.typescript;

/** The hashed name of a file that `scripts/build-engine.ts` wrote, such as `monaco.js`. */
export function engineFileName(name: string): string | undefined {
  return manifest.files[name];
}

export function engineUrl(name: string): string {
  return `${BASE_PATH}/engine/${engineFileName(name)}`;
}

/** True where the main pointer is a finger. */
export const TOUCH_QUERY = "(pointer: coarse)";
