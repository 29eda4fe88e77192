import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const DIRECTORY = "generated/cache";

/**
 * Remembers the compiler's answers between pages and builds. The engine's manifest is part of the
 * key, and it holds a hash of the very code and types that compute them.
 */
export function cached<T>(input: unknown, compute: () => T): T {
  const key = createHash("sha256").update(JSON.stringify([process.env.ENGINE_MANIFEST, input]));
  const file = `${DIRECTORY}/${key.digest("hex")}.json`;
  try {
    return JSON.parse(readFileSync(/* turbopackIgnore: true */ file, "utf8")) as T;
  } catch {
    const json = JSON.stringify(compute());
    mkdirSync(DIRECTORY, { recursive: true });
    writeFileSync(file, json);
    return JSON.parse(json) as T;
  }
}
