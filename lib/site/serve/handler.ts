import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, OutgoingHttpHeaders, RequestListener } from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { isHashed } from "../offline/site-files";
import { acceptedEncodings, COMPRESSIBLE, MIN_COMPRESSED_BYTES, type Encoding } from "./encodings";
import { cacheControl, contentType, securityHeaders } from "./headers";
import { findRoute, isSiteFile } from "./route";
import { readBasePath } from "./site-info";

interface Reply {
  status: number;
  headers: OutgoingHttpHeaders;
  body?: Buffer;
}

const NOT_FOUND_FILE = "404.html";

function plainReply(status: number, text: string, headers: OutgoingHttpHeaders = {}): Reply {
  return {
    status,
    headers: {
      ...securityHeaders(""),
      "Content-Type": "text/plain; charset=utf-8",
      "Cache-Control": "no-cache",
      ...headers,
    },
    body: Buffer.from(`${text}\n`),
  };
}

/** Both take about as long, which a reader can wait for. */
const COMPRESS_NOW: Record<Encoding["name"], (body: Buffer) => Promise<Buffer>> = {
  br: (body) =>
    promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: promisify(gzip),
};

const compressedByPath = new Map<string, Promise<Buffer>>();

/** A hashed file never changes, so a whole room waits for the compiler to be compressed only once. */
function compressedCopy(
  folder: string,
  file: string,
  body: Buffer,
  { name, suffix }: Encoding,
): Promise<Buffer> {
  const key = path.join(folder, file + suffix);
  const compressed = compressedByPath.get(key) ?? COMPRESS_NOW[name](body);
  if (isHashed(file)) compressedByPath.set(key, compressed);
  return compressed;
}

async function fileReply(
  folder: string,
  file: string,
  request: IncomingMessage,
): Promise<Required<Reply>> {
  const headers: OutgoingHttpHeaders = {
    ...securityHeaders(file),
    "Content-Type": contentType(file),
    "Cache-Control": cacheControl(file),
    Vary: "Accept-Encoding",
  };
  const accepted = acceptedEncodings(request.headers["accept-encoding"]);
  for (const { name, suffix } of accepted) {
    if (!(await isSiteFile(folder, file + suffix))) continue;
    const body = await readFile(path.join(folder, file + suffix));
    return { status: 200, headers: { ...headers, "Content-Encoding": name }, body };
  }
  const body = await readFile(path.join(folder, file));
  // To stay small, the tarball has only the copies that are slow to make, and that most readers need.
  const isWorthIt = COMPRESSIBLE.test(file) && body.length >= MIN_COMPRESSED_BYTES;
  const [best] = accepted;
  if (!isWorthIt || !best) return { status: 200, headers, body };
  const compressed = await compressedCopy(folder, file, body, best);
  return { status: 200, headers: { ...headers, "Content-Encoding": best.name }, body: compressed };
}

/** The tag is a hash, because every file in a tarball has the same date. */
function revalidate({ status, headers, body }: Required<Reply>, request: IncomingMessage): Reply {
  const ETag = `"${createHash("sha1").update(body).digest("base64url")}"`;
  const isUnchanged = request.headers["if-none-match"]?.includes(ETag);
  return { headers: { ...headers, ETag }, ...(isUnchanged ? { status: 304 } : { status, body }) };
}

async function reply(folder: string, basePath: string, request: IncomingMessage): Promise<Reply> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return plainReply(405, "Only GET and HEAD are allowed.", { Allow: "GET, HEAD" });
  }
  const route = await findRoute(folder, basePath, request.url ?? "");
  switch (route.kind) {
    case "file":
      return revalidate(await fileReply(folder, route.file, request), request);
    case "redirect":
      return plainReply(308, `See ${route.location}`, { Location: route.location });
    case "malformed":
      return plainReply(400, "This address is malformed.");
    case "missing":
      return (await isSiteFile(folder, NOT_FOUND_FILE))
        ? { ...(await fileReply(folder, NOT_FOUND_FILE, request)), status: 404 }
        : plainReply(404, "There is nothing at this address.");
  }
}

/**
 * Serves a folder under the base path that it was built with, using the copies that
 * `compressFolder` made. Files are read for each request, so a rebuild needs no restart.
 */
export function createSiteHandler(folder: string): RequestListener {
  const basePath = readBasePath(folder);
  return (request, response) => {
    reply(folder, basePath, request)
      .catch(() => plainReply(500, "This file could not be read. Try again."))
      .then(({ status, headers, body }) => {
        const length = body && { "Content-Length": body.length };
        // Node leaves the body out of its answer to HEAD.
        response.writeHead(status, { ...headers, ...length }).end(body);
      })
      .catch(() => response.destroy());
  };
}
