import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { findCopy, findSaved, removeCopies } from "./copies";
import { PATIENCE_MS, requestedPath, respond } from "./respond";
import { saveCopy } from "./save-copy";

afterEach(() => vi.useRealTimers());

/** Node has no Cache Storage. The browser tests use the real one. */
function memoryCaches() {
  const stores = new Map();
  const open = (store) => ({
    match: async (url) => (store.has(url) ? new Response(store.get(url)) : undefined),
    put: async (url, response) => void store.set(url, await response.text()),
    delete: async (url) => store.delete(url),
  });
  return {
    keys: async () => [...stores.keys()],
    open: async (name) => open(stores.set(name, stores.get(name) ?? new Map()).get(name)),
    match: (url, { cacheName }) => open(stores.get(cacheName) ?? new Map()).match(url),
    delete: async (name) => stores.delete(name),
  };
}

function deploy(number) {
  const build = `build-${number}`;
  const files = {
    "": `Home ${build}`,
    "404/": `Missing ${build}`,
    "learn/xor/": `Xor ${build}`,
    "learn/xor/__next.!a.$d$slug.txt": `Payload ${build}`,
    "engine/compiler-A.js": "compiler",
    [`_next/static/page-${number}.js`]: `script ${number}`,
  };
  const list = Object.entries(files).map(([path, text]) => ({
    path,
    size: text.length,
    hash: createHash("sha256").update(text).digest("hex"),
  }));
  return { ...files, "offline.json": JSON.stringify({ version: 1, build, files: list }) };
}

function setUp(root = "https://site.test/docs/", caches = memoryCaches()) {
  const host = { files: deploy(1), asked: [], allowance: Infinity };
  const fetch = async (input) => {
    if (host.allowance-- <= 0) throw new TypeError("Failed to fetch");
    const path = (input.url ?? input).slice(root.length).split("?")[0];
    host.asked.push(path);
    const text = host.files[path];
    return new Response(text ?? host.files["404/"], { status: text === undefined ? 404 : 200 });
  };
  const site = { root, caches, fetch };
  const saved = async (path) => (await findSaved(site, path))?.text();
  const ask = (path, { mode = "navigate", method = "GET" } = {}) => {
    const request = { url: root + path, mode, method };
    return respond(site, request, requestedPath(site, request));
  };
  return { host, site, saved, ask };
}

async function setUpSaved() {
  const all = setUp();
  await saveCopy(all.site);
  return all;
}

describe("saving", () => {
  test("reports progress from nothing to everything", async () => {
    const reports = [];
    await saveCopy(setUp().site, { onProgress: (progress) => reports.push(progress) });
    expect(reports).toHaveLength(7);
    expect(reports[0].done).toBe(0);
    expect(reports.at(-1).done).toBe(reports[0].total);
  });

  test.each([0, 1, 2, 3, 4, 5])(
    "an update cut off after %i requests leaves the old copy whole, and resumes",
    async (allowance) => {
      const { host, site, saved } = await setUpSaved();
      Object.assign(host, { files: deploy(2), allowance, asked: [] });
      await expect(saveCopy(site)).rejects.toMatchObject({ kind: "network" });
      for (const [path, text] of Object.entries(deploy(1))) expect(await saved(path)).toBe(text);

      host.allowance = Infinity;
      await saveCopy(site);
      for (const [path, text] of Object.entries(deploy(2))) expect(await saved(path)).toBe(text);
      // Each new file once, and not the compiler, which has not changed.
      expect(host.asked.filter((path) => path !== "offline.json")).toHaveLength(5);
    },
  );

  test.each([
    ["a page of another build", { "learn/xor/": "Xor build-3" }],
    ["a page that is missing", { "learn/xor/": undefined }],
    ["a script that is cut short", { "_next/static/page-2.js": "scr" }],
    ["a log-in page for a list", { "offline.json": "<h1>Log in</h1>" }],
    ["a list from a newer release", { "offline.json": '{"version":2}' }],
  ])("%s is not saved", async (_, faults) => {
    const { host, site, saved } = await setUpSaved();
    host.files = { ...deploy(2), ...faults };
    await expect(saveCopy(site)).rejects.toMatchObject({ kind: "mismatch" });
    expect(await saved("")).toBe("Home build-1");
  });

  test("a host may add to its pages", async () => {
    const { host, site, saved } = setUp();
    host.files[""] += " and a banner";
    await saveCopy(site);
    expect(await saved("")).toBe("Home build-1 and a banner");
  });

  test("open tabs keep the last build's scripts, and a deploy can be rolled back", async () => {
    const { host, site, saved } = await setUpSaved();
    for (const number of [2, 3, 2]) {
      host.files = deploy(number);
      await saveCopy(site);
      expect(await saved("learn/xor/")).toBe(`Xor build-${number}`);
    }
    expect(await saved("_next/static/page-3.js")).toBe("script 3");
    expect(await saved("_next/static/page-1.js")).toBeUndefined();
  });

  test("sites on one origin leave each other's copies alone", async () => {
    const inner = await setUpSaved();
    const outer = setUp("https://site.test/", inner.site.caches);
    await saveCopy(outer.site);
    await removeCopies(outer.site);
    expect(await findCopy(outer.site)).toBeUndefined();
    expect(await inner.saved("")).toBe("Home build-1");
  });

  test("a copy in the first format still opens", async () => {
    const { site, saved } = setUp();
    const cache = await site.caches.open("exactly-one https://site.test/docs/ build-1");
    const list = readFileSync(new URL("fixtures/manifest-v1.json", import.meta.url));
    await cache.put(`${site.root}offline.json`, new Response(list));
    await cache.put(site.root, new Response("Home build-1"));
    expect((await findCopy(site)).manifest.build).toBe("build-1");
    expect(await saved("")).toBe("Home build-1");
  });
});

describe("answering", () => {
  test.each([
    ["?strict=false", 200, "Home build-1"],
    ["learn/xor/index.html", 200, "Xor build-1"],
    ["learn/xor/__next.!a.%24d%24slug.txt?_rsc=1", 200, "Payload build-1"],
    ["engine/compiler-A.js?attempt=1", 200, "compiler"],
    ["nowhere/", 404, "Missing build-1"],
  ])("%s with no network", async (path, status, text) => {
    const { host, ask } = await setUpSaved();
    host.allowance = 0;
    const response = await ask(path);
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test("an older compiler joins the copy when it is used, and outlasts an update", async () => {
    const { host, site, saved, ask } = await setUpSaved();
    const [used, missing] = ["engine/compiler-5.4-B.js", "engine/compiler-5.9-C.js"];
    const load = async (path) => (await ask(path, { mode: "same-origin" })).text();
    host.files[used] = "older";
    expect([await load(used), await load(missing)]).toEqual(["older", "Missing build-1"]);
    expect(await saved(missing)).toBeUndefined();
    for (const number of [2, 3]) {
      Object.assign(host, { files: deploy(number), allowance: Infinity });
      await saveCopy(site);
      host.allowance = 0;
      expect(await load(used)).toBe("older");
    }
  });

  test("HEAD and a missing slash with no network", async () => {
    const { host, ask } = await setUpSaved();
    host.allowance = 0;
    expect(await ask("", { mode: "cors", method: "HEAD" })).toMatchObject({ ok: true, body: null });
    const { headers } = await ask("learn/xor?a=1");
    expect(headers.get("location")).toBe("https://site.test/docs/learn/xor/?a=1");
  });

  test("the network comes first, unless it fails or stalls", async () => {
    const { host, site, ask } = await setUpSaved();
    host.files = deploy(2);
    expect(await (await ask("")).text()).toBe("Home build-2");

    site.fetch = async () => new Response("Bad gateway", { status: 502 });
    expect(await (await ask("")).text()).toBe("Home build-1");

    site.fetch = () => new Promise(() => undefined);
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const stalled = ask("");
    await vi.advanceTimersByTimeAsync(PATIENCE_MS);
    expect(await (await stalled).text()).toBe("Home build-1");
  });

  test.each([
    ["GET", "https://site.test/other/"],
    ["GET", "https://site.test/docs/?offline-copy=build-2"],
    ["GET", "https://site.test/docs/%"],
    ["POST", "https://site.test/docs/"],
  ])("%s %s is left to the browser", (method, url) => {
    expect(requestedPath(setUp().site, { method, url })).toBeUndefined();
  });
});
