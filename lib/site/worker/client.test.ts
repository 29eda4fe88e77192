import { afterEach, expect, test, vi } from "vitest";
import { createCompilerClient } from "./client";

afterEach(() => vi.useRealTimers());

/** The client's part is queueing and recovery, so these workers only record what they are sent. */
function setUp(
  fetchPack = async (name) => new TextEncoder().encode(name).buffer,
  headStart = undefined,
) {
  const workers = [];
  const client = createCompilerClient({
    fetchPack,
    startWorker(fail) {
      const packs = [];
      const api = {
        packs,
        addTypes: async (bytes) => packs.push(new TextDecoder().decode(bytes)),
        addTools: async () => packs.push("tools"),
        abandon: vi.fn(),
        ping: async () => headStart,
      };
      workers.push({ api, fail, terminate: vi.fn(), hasCore: Promise.resolve(!!headStart) });
      return workers.at(-1);
    },
  });
  const run = (call, job = {}) =>
    client.check({ text: "", priority: "visible", ...job }, async (api) => call(api));
  return { client, workers, run };
}

function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}

test("typing goes first, and a superseded call is never sent", async () => {
  const { run } = setUp();
  const [order, started, finish, superseded] = [[], gate(), gate(), new AbortController()];
  const first = run(() => (started.open(), finish.opened.then(() => 1)));
  await started.opened;
  const rest = Promise.allSettled([
    run(() => order.push("table"), { priority: "background" }),
    run(() => order.push("old text"), { priority: "typing", signal: superseded.signal }),
    run(() => order.push("new text"), { priority: "typing" }),
  ]);
  await new Promise(setImmediate);
  superseded.abort();
  finish.open();
  await Promise.all([first, rest]);
  expect(order).toEqual(["new text", "table"]);
});

test("the tools and the DOM load once, for the first call that is more than a check", async () => {
  const { client } = setUp();
  const loaded = (method) =>
    client[method]({ text: "", priority: "visible" }, async (api) => api.packs.toSorted());
  expect(await loaded("check")).toEqual(["core"]);
  expect(await loaded("run")).toEqual(["core", "dom", "tools"]);
  expect(await loaded("run")).toEqual(["core", "dom", "tools"]);
});

test("a check that gives nothing is made again with the whole DOM", async () => {
  const { run } = setUp();
  expect(await run(({ packs }) => (packs.includes("dom") ? [...packs] : undefined))).toEqual([
    "core",
    "dom",
  ]);
  await expect(run(() => undefined)).rejects.toMatchObject({ kind: "load" });
});

test("code that plainly uses the DOM is checked once, with it", async () => {
  const call = vi.fn(({ packs }) => [...packs]);
  expect(await setUp().run(call, { text: '<a href="/" />' })).toEqual(["core", "dom"]);
  expect(call).toHaveBeenCalledOnce();
});

test("a library's types load on first import, once, after the core", async () => {
  const { run, workers } = setUp();
  expect(await run((api) => [...api.packs])).toEqual(["core"]);
  await Promise.all([
    run(() => 1, { text: 'import "ts-xor"' }),
    run(() => 1, { text: 'import "ts-xor"' }),
  ]);
  expect(workers.map(({ api }) => api.packs)).toEqual([["core", "ts-xor"]]);
});

test("a call past 10 seconds gets the worker replaced, and waiting calls move to the new one", async () => {
  vi.useFakeTimers();
  const { run, workers } = setUp();
  const endless = run(() => gate().opened).catch((error) => error.kind);
  const waiting = run((api) => api === workers[1].api);
  await vi.advanceTimersByTimeAsync(9_999);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect([await endless, await waiting]).toEqual(["timeout", true]);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test("a worker with a head start gets its call at once, and its 10 seconds once it has started", async () => {
  vi.useFakeTimers();
  const [start, call] = [gate(), vi.fn(() => gate().opened)];
  const { run, workers } = setUp(undefined, start.opened);
  const endless = run(call).catch((error) => error.kind);
  await vi.advanceTimersByTimeAsync(60_000);
  expect([call.mock.calls.length, workers[0].api.packs]).toEqual([1, []]);
  start.open();
  await vi.advanceTimersByTimeAsync(9_999);
  expect(workers[0].terminate).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(await endless).toBe("timeout");
});

test("documentation that arrives first is not replaced by the same files without it", async () => {
  const dom = gate();
  const { client, run } = setUp(async (name) => {
    if (name === "docs") setImmediate(dom.open);
    if (name === "dom") await dom.opened;
    return new TextEncoder().encode(name).buffer;
  });
  await client.loadRest();
  expect(await run(({ packs }) => [...packs])).toEqual(["core", "dom", "docs"]);
});

test("documentation that fails to load stops nothing", async () => {
  const { client, run } = setUp(async (name) => {
    if (name === "docs") throw new Error("offline");
    return new ArrayBuffer(0);
  });
  await client.loadRest();
  expect(await run(() => 1)).toBe(1);
});

test("types that fail to load are fetched again by the next call", async () => {
  const fetchPack = vi
    .fn()
    .mockRejectedValueOnce(new Error("offline"))
    .mockResolvedValue(new ArrayBuffer(0));
  const { run } = setUp(fetchPack);
  await expect(run(() => 1)).rejects.toMatchObject({ kind: "load" });
  expect(await run(() => 1)).toBe(1);
});

test("a worker that fails to start, or throws, is replaced", async () => {
  const { run, workers } = setUp();
  const first = run(() => 1);
  workers[0].fail();
  await expect(first).rejects.toMatchObject({ kind: "load" });
  await expect(run(() => Promise.reject(new RangeError()))).rejects.toMatchObject({
    kind: "crash",
  });
  expect([await run(() => 1), workers.length]).toEqual([1, 3]);
});

test("a stepped job that is aborted is dropped in the worker too", async () => {
  const { client, workers } = setUp();
  const controller = new AbortController();
  const job = { text: "", priority: "background", signal: controller.signal };
  await expect(
    client.runSteps(
      job,
      async () => ({ done: false, value: 1 }),
      () => controller.abort(),
    ),
  ).rejects.toThrow();
  expect(workers[0].api.abandon).toHaveBeenCalledWith(1);
});
