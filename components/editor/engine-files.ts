import { BASE_PATH } from "../site/base-path";

const manifest = JSON.parse(process.env.ENGINE_MANIFEST ?? "") as Record<string, string>;

/** The hashed name of a file that `scripts/build-engine.ts` wrote, such as `monaco.js`. */
export function engineFileName(name: string): string | undefined {
  return manifest[name];
}

export function engineUrl(name: string): string {
  return `${BASE_PATH}/engine/${engineFileName(name)}`;
}

/** True where the main pointer is a finger. */
export const TOUCH_QUERY = "(pointer: coarse)";
