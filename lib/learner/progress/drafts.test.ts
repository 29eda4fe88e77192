import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SKILL_TITLES } from "../../course/practice/skills";
import { memoryStorage } from "../../testing/storage";
import {
  BLANK_TRACK,
  editPlan,
  openPlan,
  PLAN_DRAFT,
  restorePlan,
  startPlan,
} from "../workshop/plan";
import { parseTrack } from "../workshop/track";
import { listVersions, MAX_VERSIONS, openDraft, removesMuch } from "./drafts";
import { mergeProgress } from "./merge";
import { nameCode } from "./name-code";
import { nameDraft } from "./name-draft";
import { readProgressFile } from "./read-file";
import { createProgressStore } from "./store";
import { writeProgressFile } from "./write-file";

const stored = (name) =>
  memoryStorage(JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8")));

let clock = 0;
const storeOn = (storage = memoryStorage()) =>
  createProgressStore(
    () => storage,
    () => ++clock,
  );
const importInto = (store, from) =>
  mergeProgress(store, readProgressFile(writeProgressFile(from)).file);
const versionsOf = (store, id) => listVersions(store, id).map(({ text }) => text);

describe("earlier versions", () => {
  test("open from storage, and travel in an export", () => {
    const [here, there] = [storeOn(stored("storage-earlier-v1.json")), storeOn()];
    expect(importInto(there, here).unreadable).toEqual([]);
    expect(versionsOf(there, "playground")).toEqual(["// second", "// first"]);
  });

  test("include what the first release kept from a reset, even after an edit", () => {
    const store = storeOn(stored("storage-v1.json"));
    openDraft(store, "exercise/dialog-label").edit("x", undefined);
    expect(versionsOf(store, "exercise/dialog-label")).toEqual(["// before the reset"]);
  });

  test("are the last ten, each once, and restoring one pushes none out", () => {
    const store = storeOn();
    const draft = openDraft(store, "a");
    for (const text of "0123456789ab3c") draft.replace(text, "Before");
    expect(versionsOf(store, "a").join("")).toBe("3ba9876542");
    draft.restore("7");
    expect(versionsOf(store, "a").join("")).toBe("c3ba986542");
  });

  test("are not made by typing", () => {
    const store = storeOn();
    openDraft(store, "a").edit("x", undefined);
    openDraft(store, "a").edit("xy", "x");
    expect(versionsOf(store, "a")).toEqual([]);
  });

  test("that an import has no room for are set aside, and a second import changes nothing", () => {
    const [here, there] = [storeOn(), storeOn()];
    const texts = [..."abcdefghijklmnop"];
    texts.forEach((text, index) =>
      openDraft(index % 2 ? here : there, "a").replace(text, "Before"),
    );
    importInto(here, there);
    const kept = [here.read("draft", "a"), ...listVersions(here, "a"), ...here.listSetAside()];
    expect([...new Set(kept.map(({ text }) => text))].sort()).toEqual(texts);
    const once = writeProgressFile(here);
    importInto(here, there);
    expect(writeProgressFile(here)).toBe(once);
  });

  test("get the other of two answers that passed", () => {
    const [here, there] = [storeOn(), storeOn()];
    here.update("exercise", "track/t/a", { pass: { at: 1, source: "mine" } });
    there.update("exercise", "track/t/a", { pass: { at: 2, source: "theirs" } });
    importInto(here, there);
    expect(versionsOf(here, "track/t/exercise/a")).toEqual(["mine"]);
  });
});

const CODE = "type Props =\n  | { src: string; file?: never }\n  | { file: File; src?: never };\n";

test.each([
  ["selecting all and typing", "x", true],
  ["pasting other code", "export const answer = 42;", true],
  ["deleting a prop", CODE.replace("; file?: never", ""), false],
  ["pasting more", CODE + CODE, false],
  ["formatting", "type Props = {src: string, file?: never} | {file: File, src?: never}", false],
])("%s removes much: %#", (_, after, expected) => {
  expect(removesMuch(CODE, after)).toBe(expected);
});

test("code is named by a line that the reader wrote, and that other versions lack", () => {
  const [one, two] = [`${CODE}// both\n// one`, `${CODE}// both\n// two`];
  expect([one, two].map((text) => nameCode(text, CODE, [one, two]))).toEqual(["// one", "// two"]);
  expect(nameCode("type Props =\n", CODE, [])).toBe("type Props =");
});

test.each([
  ["example/xor/1e0fac3245", "example 2 in the lesson “XOR”", "/learn/xor/"],
  [
    "example/xor/1e0fac3245/solution",
    "the solution to example 2 in the lesson “XOR”",
    "/learn/xor/",
  ],
  ["example/xor/0000000000", "a changed example in the lesson “XOR”", undefined],
  ["exercise/a", "the exercise “Labels”", "/exercises/a/"],
  ["track/t1/exercise/a", "the exercise “Labels”, in the track “Monday”", undefined],
  ["workshop/track/t1", "the track “Monday”", undefined],
  [
    "drill/v1/xor/write/0k3x9a",
    `a drill on “${SKILL_TITLES.xor}”`,
    "/practice/#v1/xor/write/0k3x9a",
  ],
  ["playground", "your playground draft", "/playground/"],
])("the draft %s is called %s", (id, name, href) => {
  const store = storeOn();
  const text = JSON.stringify({ ...BLANK_TRACK, id: "t1", title: "Monday" });
  store.update("draft", "workshop/track/t1", { text });
  const lessons = [{ slug: "xor", title: "XOR", exercises: [{ id: "a", title: "Labels" }] }];
  const titles = { lessons, examples: { "xor/1e0fac3245": "example 2" } };
  expect(nameDraft(store, id, titles)).toEqual({ name, href });
});

// Each action makes work with a mark of its own, so the test can tell which work a text holds.
const PLACES = {
  editor: {
    id: "playground",
    workIn: (text) => text,
    type: (store, shown, mark) => openDraft(store, "playground").edit(mark, shown),
    clear: (store) => openDraft(store, "playground").reset(),
    open: (store, mark) => openDraft(store, "playground").replace(mark, "Before"),
    restore: (store, text) => openDraft(store, "playground").restore(text),
  },
  planner: {
    id: PLAN_DRAFT,
    workIn: (text) => parseTrack(text)?.notes || undefined,
    type: (store, shown, notes) => editPlan(store, parseTrack(shown) ?? BLANK_TRACK, { notes }),
    clear: (store) => startPlan(store, { title: "Ready", steps: ["learn/xor"] }),
    open: (store, notes) =>
      openPlan(store, { ...BLANK_TRACK, id: "t1", revision: undefined, notes }),
    restore: restorePlan,
  },
};

test.each(Object.entries(PLACES))(
  "in the %s, whatever two tabs do, the last ten pieces of replaced work can be restored",
  (_, { id, workIn, ...place }) => {
    const action = fc.record({
      tab: fc.constantFrom(0, 1),
      does: fc.constantFrom("type", "type", "clear", "open", "restore", "import", "reload"),
      // A tab in the background may not have heard of the other's changes.
      isBehind: fc.boolean(),
      pick: fc.nat(),
    });
    const property = fc.property(fc.array(action, { maxLength: 60, size: "max" }), (actions) => {
      const storage = memoryStorage();
      const tabs = [0, 1].map(() => ({ store: storeOn(storage), shown: undefined }));
      const textNow = () => storeOn(storage).read("draft", id)?.text;
      // Newest first. Work counts as replaced unless it was edited by a tab that was showing it.
      let replaced = [];

      actions.forEach(({ tab: index, does, isBehind, pick }, step) => {
        const [tab, mark, before] = [tabs[index], `w${step}`, workIn(textNow())];
        if (!isBehind) tab.shown = textNow();
        const isEdit = does === "type" && workIn(tab.shown) === before;
        const versions = versionsOf(tab.store, id);
        if (does === "type") place.type(tab.store, tab.shown, mark);
        if (does === "clear") place.clear(tab.store);
        if (does === "open") place.open(tab.store, mark);
        if (does === "reload") tab.store = storeOn(storage);
        if (does === "restore" && versions.length > 0)
          place.restore(tab.store, versions[pick % versions.length]);
        if (does === "import") {
          const elsewhere = storeOn();
          place.open(elsewhere, mark);
          importInto(tab.store, elsewhere);
        }
        tab.shown = textNow();
        const now = workIn(tab.shown);
        if (before !== undefined && before !== now && !isEdit)
          replaced = [...new Set([before, ...replaced])];
        // Work that is in use again needs no place in a full list.
        if (replaced.length > MAX_VERSIONS) replaced = replaced.filter((work) => work !== now);
        replaced = replaced.slice(0, MAX_VERSIONS);
        const offered = versionsOf(storeOn(storage), id).map(workIn);
        expect(offered).toEqual(expect.arrayContaining(replaced));
        expect(offered.length).toBeLessThanOrEqual(MAX_VERSIONS);
      });

      // Restoring one must not cost the way back to any other.
      for (const work of replaced) {
        const store = storeOn(storage);
        place.restore(
          store,
          versionsOf(store, id).find((text) => workIn(text) === work),
        );
        expect(workIn(textNow())).toBe(work);
      }
    });
    fc.assert(property, { seed: 18, numRuns: 60 });
  },
);
