import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { MANIFEST_VERSION, type Manifest } from "../../lib/site/offline/manifest";
import {
  isOlderCompiler,
  MANIFEST_FILE,
  SERVICE_WORKER_FILE,
  SITE_INFO_FILE,
} from "../../lib/site/offline/site-files";
import { listSiteFiles } from "../../lib/site/serve/compress";

const ALWAYS_FROM_HOST = [MANIFEST_FILE, SERVICE_WORKER_FILE, SITE_INFO_FILE];

/** Hidden files, a host's settings, second copies of the 404 page, and pictures for link previews. */
const UNUSED = /(^|\/)\.|^(_headers|_redirects|CNAME|404\.html)$|^(_not-found|previews)\//;

/** Lists whatever the export holds, so a new page or bundle needs no entry anywhere. */
export function offlineManifest(folder: string, build: string): Manifest {
  const names = listSiteFiles(folder).filter(
    (name) => !ALWAYS_FROM_HOST.includes(name) && !UNUSED.test(name) && !isOlderCompiler(name),
  );
  let compressedSize = 0;
  const files = names.map((name) => {
    const bytes = readFileSync(path.join(folder, name));
    const gzipped = statSync(path.join(folder, `${name}.gz`), { throwIfNoEntry: false });
    compressedSize += gzipped?.size ?? bytes.length;
    // Only pages that Next wrote hold the build's name. Any other is checked by its hash.
    const isOwnPage = path.basename(name) === "index.html" && bytes.includes(build);
    return {
      path: isOwnPage ? name.slice(0, -"index.html".length) : name,
      size: bytes.length,
      hash: createHash("sha256").update(bytes).digest("hex"),
    };
  });
  return { version: MANIFEST_VERSION, build, compressedSize, files };
}
