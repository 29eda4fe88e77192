import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { compressFolder } from "./compress";
import { createSiteHandler } from "./handler";

const scratch = mkdtempSync(path.join(tmpdir(), "serve-"));
const servers = [];
afterAll(() => {
  servers.forEach((server) => server.close());
  rmSync(scratch, { recursive: true });
});

const LESSON = `<h1>Xor</h1>${"<p>One or the other.</p>".repeat(100)}`;
const SCRIPT = "export const answer = 1;".repeat(100);
const FILES = {
  "index.html": "Home",
  "404.html": "No such page",
  ".hidden": "Secret",
  "embed/index.html": "Embed",
  "learn/xor/index.html": LESSON,
  "learn/xor/__next.!KHNpdGUp.$d$slug.txt": "Payload",
  "café menu/index.html": "Menu",
  "engine/compiler-ABC.js": SCRIPT,
  "_next/static/chunks/a.css": "a{}",
};

function write(folder, files) {
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
}

/** Sends the target as it is written, which `fetch` would tidy. */
async function host(name, files) {
  const folder = path.join(scratch, name);
  write(folder, files);
  await compressFolder(folder);
  const server = createServer(createSiteHandler(folder)).listen(0, "127.0.0.1");
  servers.push(server);
  await once(server, "listening");
  const { port } = server.address();
  return async (target, headers = {}, method = "GET") => {
    const sent = request({ host: "127.0.0.1", port, path: target, headers, method, agent: false });
    const [response] = await once(sent.end(), "response");
    const body = await buffer(response);
    return { status: response.statusCode, headers: response.headers, body, text: String(body) };
  };
}

const get = await host("site", FILES);
write(scratch, { "secret.txt": "Secret", "site-private/index.html": "Secret" });
symlinkSync(path.join(scratch, "site-private"), path.join(scratch, "site/linked"), "junction");

describe("files", () => {
  test.each([
    ["/", "Home", "text/html; charset=utf-8"],
    ["/learn/xor/?strict=false", LESSON, "text/html; charset=utf-8"],
    ["/learn/xor/__next.!KHNpdGUp.%24d%24slug.txt?_rsc=1", "Payload", "text/plain; charset=utf-8"],
    ["/caf%C3%A9%20menu/", "Menu", "text/html; charset=utf-8"],
    ["/engine/compiler-ABC.js", SCRIPT, "text/javascript; charset=utf-8"],
  ])("%s", async (target, text, type) => {
    expect(await get(target)).toMatchObject({
      status: 200,
      text,
      headers: { "content-type": type },
    });
  });

  test.each([
    ["gzip, deflate, br", "br", brotliDecompressSync],
    ["gzip, deflate", "gzip", gunzipSync],
    ["br;q=0, gzip;q=0.5", "gzip", gunzipSync],
    ["*", "br", brotliDecompressSync],
    ["identity", undefined, (body) => body],
  ])("Accept-Encoding: %s", async (accepted, encoding, decompress) => {
    const { headers, body } = await get("/learn/xor/", { "accept-encoding": accepted });
    expect(headers["content-encoding"]).toBe(encoding);
    expect(headers.vary).toBe("Accept-Encoding");
    expect(String(decompress(body))).toBe(LESSON);
  });

  test("a page that came with no compressed copy is compressed as it is sent", async () => {
    const getOwn = await host("bare", { "index.html": "Home" });
    write(path.join(scratch, "bare"), { "index.txt": LESSON });
    const { headers, body } = await getOwn("/index.txt", { "accept-encoding": "gzip" });
    expect([headers["content-encoding"], String(gunzipSync(body))]).toEqual(["gzip", LESSON]);
    const best = await getOwn("/index.txt", { "accept-encoding": "gzip, br" });
    expect(best.headers["content-encoding"]).toBe("br");
    expect(String(brotliDecompressSync(best.body))).toBe(LESSON);
    expect((await getOwn("/index.txt", { "accept-encoding": "identity" })).text).toBe(LESSON);
  });

  test("so is a script, and a page that changes is sent anew", async () => {
    const getOwn = await host("unpacked", { "index.html": "Home" });
    const folder = path.join(scratch, "unpacked");
    const unzipped = async (target) =>
      String(gunzipSync((await getOwn(target, { "accept-encoding": "gzip" })).body));
    write(folder, { "engine/compiler-ABC.js": LESSON, "index.txt": LESSON });
    for (const target of ["/engine/compiler-ABC.js", "/engine/compiler-ABC.js", "/index.txt"])
      expect(await unzipped(target)).toBe(LESSON);
    const { body } = await getOwn("/engine/compiler-ABC.js", { "accept-encoding": "br" });
    expect(String(brotliDecompressSync(body))).toBe(LESSON);
    write(folder, { "index.txt": `${LESSON} Rebuilt.` });
    expect(await unzipped("/index.txt")).toBe(`${LESSON} Rebuilt.`);
  });

  test("hashed files are cached for good, and nothing else is", async () => {
    const caching = async (target) => (await get(target)).headers["cache-control"];
    expect(await caching("/engine/compiler-ABC.js")).toContain("immutable");
    expect(await caching("/_next/static/chunks/a.css")).toContain("immutable");
    expect(await caching("/learn/xor/")).toBe("no-cache");
    expect(await caching("/engine/compiler-GONE.js")).toBe("no-cache");
  });

  test("a page is sent again only if it has changed, even to one of the same size", async () => {
    const getOwn = await host("changing", { "index.html": "One" });
    const known = { "if-none-match": (await getOwn("/")).headers.etag };
    expect(await getOwn("/", known)).toMatchObject({ status: 304, text: "" });
    write(path.join(scratch, "changing"), { "index.html": "Two" });
    expect(await getOwn("/", known)).toMatchObject({ status: 200, text: "Two" });
  });

  test("HEAD gives the headers alone, and other methods are refused", async () => {
    const head = await get("/", {}, "HEAD");
    expect(head).toMatchObject({ status: 200, text: "", headers: { "content-length": "4" } });
    for (const method of ["POST", "PUT", "DELETE"]) {
      expect(await get("/", {}, method)).toMatchObject({
        status: 405,
        headers: { allow: "GET, HEAD" },
      });
    }
  });
});

describe("addresses", () => {
  test("a missing trailing slash is added, keeping the query", async () => {
    expect(await get("/learn/xor?a=%20")).toMatchObject({
      status: 308,
      headers: { location: "/learn/xor/?a=%20" },
    });
    expect((await get("/caf%C3%A9%20menu")).headers.location).toBe("/caf%C3%A9%20menu/");
  });

  test.each([
    "/nowhere/",
    "/learn/",
    "/index.html/",
    "/.hidden",
    "/../secret.txt",
    "/%2e%2e/secret.txt",
    "/learn/..%2f..%2fsecret.txt",
    "/..%5csecret.txt",
    "/../site-private/",
    "/linked/",
    "/index.html%00",
    "//embed",
    "/%2fembed",
    "/\\embed",
    "//other.test/../embed",
    `/${"a".repeat(5000)}`,
  ])("the 404 page answers case %#", async (target) => {
    expect(await get(target)).toMatchObject({ status: 404, text: "No such page" });
  });

  test.each(["/%", "/%E0%A4%A", "*"])("%s is malformed", async (target) => {
    expect((await get(target)).status).toBe(400);
  });

  test("the base path is the one that the site was built with", async () => {
    const getOwn = await host("based", { ...FILES, "site.json": '{"basePath":"/team/docs"}' });
    expect((await getOwn("/team/docs/")).text).toBe("Home");
    expect((await getOwn("/")).headers.location).toBe("/team/docs/");
    expect((await getOwn("/team/docs")).headers.location).toBe("/team/docs/");
    expect((await getOwn("/team/docs/embed")).headers.location).toBe("/team/docs/embed/");
    expect((await getOwn("/embed/")).status).toBe(404);
    expect((await getOwn("/team/docsembed/")).status).toBe(404);
    const asset = await getOwn("/team/docs/engine/compiler-ABC.js");
    expect(asset.headers["cache-control"]).toContain("immutable");
  });
});

test("only the embed may be framed by other sites, and nothing asks for HTTPS", async () => {
  for (const target of ["/", "/nowhere/", "/embed/"]) {
    const { headers } = await get(target);
    const policy = headers["content-security-policy"];
    expect(policy).toContain("default-src 'self'");
    expect(policy.includes("frame-ancestors")).toBe(target !== "/embed/");
    expect(policy).not.toContain("upgrade-insecure-requests");
    expect(headers["x-content-type-options"]).toBe("nosniff");
    expect(headers).not.toHaveProperty("strict-transport-security");
  }
});

test("the cache of compressed files follows their content", async () => {
  const cache = path.join(scratch, "cache");
  const folder = path.join(scratch, "cached");
  const getOwn = await host("cached", { "index.html": "Home" });
  for (const script of [SCRIPT, SCRIPT, `${SCRIPT}// changed`]) {
    rmSync(path.join(folder, "engine"), { recursive: true, force: true });
    write(folder, { "engine/a.js": script });
    await compressFolder(folder, cache);
    const { body } = await getOwn("/engine/a.js", { "accept-encoding": "br" });
    expect(String(brotliDecompressSync(body))).toBe(script);
    expect(readdirSync(cache)).toHaveLength(2);
  }
});
