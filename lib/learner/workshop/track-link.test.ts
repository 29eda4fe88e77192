import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decodePayload, encodePayload } from "../share/payload";
import { openTrack, trackPath } from "./track-link";

const TRACK = {
  version: 1,
  id: "0badcafe",
  title: "Café workshop",
  notes: "Room 2.\nBring a laptop.",
  showsSolutions: false,
  steps: ["learn/boolean-flags", "exercises/button-flags", "exercises/contact-card-union"],
} as const;

const SECTIONS = ["learn/xor#opening", "learn/xor#nesting", "exercises/dialog-label"];

const fragmentOf = (path) => path.split("#")[1];
const open = (data) => openTrack(encodePayload(JSON.stringify(data)));

test("a version 1 link opens", () => {
  const link = readFileSync(new URL("fixtures/track-v1.txt", import.meta.url), "utf8");
  expect(openTrack(fragmentOf(link))).toEqual({ track: TRACK });
});

test("a version 2 link opens, with its sections", () => {
  const link = readFileSync(new URL("fixtures/track-v2.txt", import.meta.url), "utf8");
  expect(openTrack(fragmentOf(link))).toEqual({ track: { ...TRACK, version: 2, steps: SECTIONS } });
});

test("a link takes version 2 only if it names a section", () => {
  const versionOf = (track) =>
    JSON.parse(decodePayload(fragmentOf(trackPath(track)), 1e4).text).version;
  expect(versionOf({ ...TRACK, steps: SECTIONS })).toBe(2);
  expect(versionOf({ ...TRACK, version: 2 })).toBe(1);
});

test("title and notes come back as they were typed", () => {
  const track = { ...TRACK, title: "<b>50% & #1</b> 日本語 🎉", notes: '"a"\n\n`b` </script>' };
  expect(openTrack(fragmentOf(trackPath(track)))).toEqual({ track });
});

test("a link cut anywhere says so", () => {
  const fragment = fragmentOf(trackPath(TRACK));
  for (let length = 1; length < fragment.length; length += 1) {
    expect(openTrack(fragment.slice(0, length)).fault).toMatch(/cut short/);
  }
});

test("a newer version is refused, whatever its shape", () => {
  expect(open({ version: 5, modules: [] }).fault).toMatch(/newer version/);
});

test("an id cannot reach into another scope's records", () => {
  for (const id of ["", "a/b", "../"]) expect(open({ ...TRACK, id }).fault).toMatch(/damaged/);
});

test("a step counts once, and a blank title gets a name", () => {
  const { track } = open({ ...TRACK, title: " ", steps: ["learn/xor", "learn/xor"] });
  expect(track).toMatchObject({ title: "Workshop", steps: ["learn/xor"] });
});
