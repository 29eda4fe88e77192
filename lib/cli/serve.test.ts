import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { describeAddresses } from "../site/serve/addresses";
import { explainListenError, serve } from "./commands/serve";
import { UsageError } from "./usage-error";

let root;
beforeEach(() => {
  root = mkdtempSync(path.join(tmpdir(), "serve-"));
  mkdirSync(path.join(root, "out"));
  writeFileSync(path.join(root, "out/index.html"), "Home");
  vi.stubEnv("EXACTLY_ONE_ROOT", root);
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(root, { recursive: true });
});

async function refusal(...args) {
  const error = await serve(args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return error.message;
}

test.each(["abc", "65536", "80.5", "", "0x50", "-1"])("the port %j is refused", async (port) => {
  expect(await refusal(`--port=${port}`)).toContain(`from 0 to 65535, not "${port}"`);
});

test.each(["", "two words", "http://localhost", "localhost:80"])(
  "the host %j is refused",
  async (host) => {
    expect(await refusal("--host", host)).toContain(`a host name, not "${host}"`);
  },
);

test("a port given without its flag is refused", async () => {
  expect(await refusal("8080")).toContain('"8080" is not an option');
});

test("a missing build says how to make one", async () => {
  rmSync(path.join(root, "out"), { recursive: true });
  expect(await refusal()).toContain('Run "npm run build"');
});

test("a room's folder must be a folder, outside the site, with settings that can be read", async () => {
  const inRoot = (name) => path.join(root, name);
  expect(await refusal("--room")).toContain("--room needs a value");
  expect(await refusal("--room", "--host")).toContain("--room needs a value");
  expect(await refusal("--room=")).toContain("--room needs a folder");
  expect(await refusal("--room", inRoot("out/room"))).toContain("anyone could read");
  writeFileSync(inRoot("file"), "");
  expect(await refusal("--room", inRoot("file"))).toContain("it is a file, not a folder");
  mkdirSync(inRoot("room/.room"), { recursive: true });
  writeFileSync(inRoot("room/.room/room.json"), "{");
  expect(await refusal("--room", inRoot("room"))).toContain("room.json is damaged");
  writeFileSync(inRoot("room/.room/room.json"), '{"version":2}');
  expect(await refusal("--host", "--room", inRoot("room"))).toContain("a newer version");
});

test("a taken port is named", async () => {
  const holder = createServer().listen(0, "127.0.0.1");
  await once(holder, "listening");
  const { port } = holder.address();
  const message = await refusal("--port", String(port)).finally(() => holder.close());
  expect(message).toContain(`Port ${port} is already in use`);
});

test.each([
  ["EACCES", "not allowed to use port 80"],
  ["EADDRNOTAVAIL", '"laptop.test" is not an address of this machine'],
  ["ENOTFOUND", '"laptop.test" is not an address of this machine'],
  ["EMFILE", "Could not serve on laptop.test, port 80: Why"],
])("%s is explained", (code, message) => {
  const error = Object.assign(new Error("Why"), { code });
  expect(explainListenError(error, "laptop.test", 80)).toContain(message);
});

test("the addresses shown are the ones that work", () => {
  const interfaces = [
    { address: "127.0.0.1", family: "IPv4", internal: true },
    { address: "192.0.2.7", family: "IPv4", internal: false },
    { address: "fe80::1", family: "IPv6", internal: false },
  ];
  const shown = (host, room = undefined) =>
    describeAddresses({ host, address: host, port: 80, basePath: "/docs" }, interfaces, room).match(
      /http\S+/g,
    );
  expect(shown("127.0.0.1")).toEqual(["http://127.0.0.1:80/docs/"]);
  expect(shown("::1")).toEqual(["http://[::1]:80/docs/"]);
  expect(shown("0.0.0.0")).toEqual(["http://127.0.0.1:80/docs/", "http://192.0.2.7:80/docs/"]);
  // The instructor's key does not cross the network.
  expect(shown("0.0.0.0", { folder: "room", key: "KEY" })).toEqual([
    "http://127.0.0.1:80/docs/",
    "http://192.0.2.7:80/docs/join/",
    "http://127.0.0.1:80/docs/workshop/room/#KEY",
  ]);
});
