import { createHash, randomUUID } from "node:crypto";
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { copyFile, mkdir, readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { isHashed, isOlderCompiler } from "../offline/site-files";
import { COMPRESSIBLE, ENCODINGS, MIN_COMPRESSED_BYTES, type Encoding } from "./encodings";

/** Every file in the folder but the compressed copies, with `/` between the parts of its name. */
export function listSiteFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => !ENCODINGS.some(({ suffix }) => name.endsWith(suffix)))
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, "/"))
    .sort();
}

/** Scripts, types and lessons are what a reader waits for. Other pages are many, and small. */
function brotliQuality(file: string): number {
  if (/^learn\/.*\.html$/.test(file)) return 10;
  // The best quality would take longer than all the other files together.
  if (isOlderCompiler(file)) return 9;
  return /\.(html|txt)$/.test(file) ? 5 : 11;
}

function compress(file: string, bytes: Buffer, encoding: Encoding): Promise<Buffer> {
  if (encoding.name === "gzip") return promisify(gzip)(bytes, { level: isHashed(file) ? 9 : 6 });
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: brotliQuality(file),
    [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
  };
  return promisify(brotliCompress)(bytes, { params });
}

/** Returns the names that it used in the cache, which holds the copies of hashed files. */
export async function compressFile(
  folder: string,
  file: string,
  cacheFolder?: string,
): Promise<string[]> {
  const bytes = await readFile(path.join(folder, file));
  const hash = createHash("sha256").update(bytes).digest("hex");
  for (const encoding of ENCODINGS) {
    const target = path.join(folder, file + encoding.suffix);
    const cached = cacheFolder && isHashed(file) && path.join(cacheFolder, hash + encoding.suffix);
    if (cached && existsSync(cached)) {
      await copyFile(cached, target);
      continue;
    }
    await writeFile(target, await compress(file, bytes, encoding));
    if (!cached) continue;
    // Renamed into place, so that an interrupted build leaves no half of a file.
    const partial = `${cached}.${randomUUID()}`;
    await copyFile(target, partial);
    await rename(partial, cached);
  }
  return ENCODINGS.map(({ suffix }) => hash + suffix);
}

/**
 * Writes `.br` and `.gz` copies beside each file that is worth it. `cacheFolder` spares the next
 * call the slow ones, and loses whatever this call did not use.
 */
export async function compressFolder(folder: string, cacheFolder?: string): Promise<void> {
  if (cacheFolder) await mkdir(cacheFolder, { recursive: true });
  // Largest first, so that no core idles at the end.
  const queue = listSiteFiles(folder)
    .map((file) => ({ file, size: statSync(path.join(folder, file)).size }))
    .filter(({ file, size }) => COMPRESSIBLE.test(file) && size >= MIN_COMPRESSED_BYTES)
    .sort((a, b) => b.size - a.size)
    .values();
  const used: string[] = [];
  const work = async (): Promise<void> => {
    for (const { file } of queue) used.push(...(await compressFile(folder, file, cacheFolder)));
  };
  await Promise.all(Array.from({ length: 4 }, work));

  if (!cacheFolder) return;
  for (const name of readdirSync(cacheFolder)) {
    if (!used.includes(name)) rmSync(path.join(cacheFolder, name));
  }
}
