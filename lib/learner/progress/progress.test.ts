import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { memoryStorage } from "../../testing/storage";
import { listLeftovers } from "./leftovers";
import { mergeProgress } from "./merge";
import { readProgressFile } from "./read-file";
import { lessonState, resumePoint } from "./standing";
import { createProgressStore } from "./store";
import { writeProgressFile } from "./write-file";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

let clock = 0;
const storeOn = (storage = memoryStorage()) =>
  createProgressStore(
    () => storage,
    () => ++clock,
  );
const importInto = (store, from) =>
  mergeProgress(store, readProgressFile(writeProgressFile(from)).file);
const pass = (store, id) =>
  store.update("exercise", id, { pass: { at: clock, source: `// ${id}` } });

describe("version 1 opens whole", () => {
  const fromFile = storeOn();
  mergeProgress(fromFile, readProgressFile(fixture("progress-v1.json")).file);

  test.each([
    ["storage", storeOn(memoryStorage(JSON.parse(fixture("storage-v1.json"))))],
    ["an exported file", fromFile],
  ])("from %s", (_, store) => {
    expect(store.read("draft", "exercise/button-flags").text).toBe(
      "// café\nexport type ButtonProps = {};",
    );
    expect(store.read("draft", "exercise/dialog-label").beforeReset).toBe("// before the reset");
    expect(store.read("exercise", "button-flags")).toMatchObject({
      hintsUsed: 2,
      sawSolution: true,
      pass: { at: 1797749000000, source: "// passed" },
    });
    expect(store.read("lesson", "boolean-flags").updatedAt).toBe(1797748000000);
    expect(store.listSetAside()).toMatchObject([{ text: '{"text":"cut sh' }]);
  });
});

test("ticks open from storage and from a file, add up, and pass no exercise", () => {
  const [here, imported] = [
    storeOn(memoryStorage(JSON.parse(fixture("storage-goals-v1.json")))),
    storeOn(),
  ];
  const { file } = readProgressFile(fixture("progress-goals-v1.json"));
  expect(mergeProgress(imported, file)).toMatchObject({
    newGoals: ["avatar-not-both"],
    newPasses: [],
  });
  expect(writeProgressFile(imported)).toBe(writeProgressFile(here));

  const there = storeOn();
  for (const id of ["avatar-not-both", "other"]) there.update("goal", id, {});
  expect(importInto(here, there).newGoals).toEqual(["other"]);
  expect(here.read("goal", "avatar-not-both")).toEqual(there.read("goal", "avatar-not-both"));
  expect(lessonState(here, { slug: "a", exercises: [{ id: "other" }] })).toBe("new");
});

describe("the store", () => {
  test("a draft of an example that has changed is listed", () => {
    const store = storeOn();
    for (const id of ["xor/old", "xor/kept", "xor/kept/solution", "home/other"])
      store.update("draft", `example/${id}`, { text: id });
    expect(listLeftovers(store, { exerciseIds: [], examples: { xor: ["kept"] } })).toEqual([
      { name: "changed example in xor", text: "xor/old" },
    ]);
  });

  test("two tabs each keep what the other wrote", () => {
    const storage = memoryStorage();
    const [one, two] = [storeOn(storage), storeOn(storage)];
    one.update("exercise", "a", { hintsUsed: 1 });
    pass(two, "a");
    pass(two, "b");
    one.update("exercise", "a", { hintsUsed: 2 });
    expect(two.read("exercise", "a")).toMatchObject({ hintsUsed: 2, pass: { source: "// a" } });
    expect(one.ids("exercise")).toEqual(["a", "b"]);
  });

  test.each(["{ not json", '{"version":2,"text":"from a newer release"}'])(
    "%s is set aside, not erased",
    (damaged) => {
      const store = storeOn(memoryStorage({ "exactly-one:draft:a": damaged }));
      expect(store.read("draft", "a")).toBeUndefined();
      expect(store.listSetAside()).toMatchObject([{ text: damaged }]);
      store.update("draft", "a", { text: "new" });
      expect(store.listSetAside()).toMatchObject([{ text: damaged }]);
      expect(store.read("draft", "a").text).toBe("new");
    },
  );

  test("with storage full, work is held and exported, and damaged data stays where it is", () => {
    const storage = Object.assign(memoryStorage({ "exactly-one:draft:a": "damaged" }), {
      isFull: true,
    });
    const store = storeOn(storage);
    store.update("draft", "a", { text: "held" });
    expect([store.hasUnsaved(), storage.getItem("exactly-one:draft:a")]).toEqual([true, "damaged"]);
    expect(writeProgressFile(store)).toContain("held");
    storage.isFull = false;
    store.update("draft", "a", { text: "saved" });
    expect(store.hasUnsaved()).toBe(false);
  });

  test("with storage blocked, it works from memory", () => {
    const store = createProgressStore(() => {
      throw new DOMException("Access is denied.", "SecurityError");
    });
    store.update("draft", "a", { text: "held" });
    expect([store.read("draft", "a").text, store.hasUnsaved()]).toEqual(["held", true]);
  });

  test("work on a removed exercise is kept, listed and exported", () => {
    const [store, other] = [storeOn(), storeOn()];
    pass(store, "gone");
    pass(store, "here");
    importInto(other, store);
    expect(listLeftovers(other, { exerciseIds: ["here"] })).toEqual([
      { name: "removed exercise gone", text: "// gone" },
    ]);
  });
});

describe("import", () => {
  test("keeps the newer of two drafts, and says which", () => {
    const [here, there] = [storeOn(), storeOn()];
    here.update("draft", "old-here", { text: "1" });
    there.update("draft", "old-here", { text: "2" });
    there.update("draft", "new-here", { text: "3" });
    here.update("draft", "new-here", { text: "4" });
    pass(there, "a");
    here.update("exercise", "a", { hintsUsed: 1 });
    expect(importInto(here, there)).toMatchObject({
      newPasses: ["a"],
      keptDrafts: ["new-here"],
      replacedDrafts: ["old-here"],
    });
    expect(["old-here", "new-here"].map((id) => here.read("draft", id).text)).toEqual(["2", "4"]);
    expect(here.read("exercise", "a")).toMatchObject({ hintsUsed: 1, pass: { source: "// a" } });
  });

  test("never loses a draft from either side, and changes nothing the second time", () => {
    const edit = fc.tuple(
      fc.boolean(),
      fc.constantFrom("a", "b", "__proto__"),
      fc.option(fc.string({ unit: "binary" }), { nil: undefined }),
    );
    const property = fc.property(fc.array(edit), (edits) => {
      const [here, there] = [storeOn(), storeOn()];
      for (const [isHere, id, text] of edits) (isHere ? here : there).update("draft", id, { text });
      const texts = (store) =>
        store.ids("draft").flatMap((id) => store.read("draft", id).text ?? []);
      const before = [...texts(here), ...texts(there)];
      importInto(here, there);
      expect([...texts(here), ...here.listSetAside().map(({ text }) => text)]).toEqual(
        expect.arrayContaining(before),
      );
      const once = writeProgressFile(here);
      importInto(here, there);
      expect(writeProgressFile(here)).toBe(once);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("sets a damaged entry aside and takes the rest", () => {
    const store = storeOn();
    const { file } = readProgressFile(
      fixture("progress-v1.json").replace('"hintsUsed": 2', '"hintsUsed": "two"'),
    );
    expect(mergeProgress(store, file)).toMatchObject({
      unreadable: ["button-flags"],
      newDrafts: ["exercise/button-flags"],
    });
  });

  test.each([
    [fixture("progress-v1.json").replace('"version": 1', '"version": 2'), "newer version"],
    [fixture("progress-v1.json").slice(0, 300), "cut short"],
    ['{"name":"package.json"}', "not a progress file"],
    ["", "not a progress file"],
  ])("refuses what it cannot read, and says why (%#)", (text, reason) => {
    expect(readProgressFile(text).refusal).toContain(reason);
  });
});

test("the resume point follows the reader through the course", () => {
  const lesson = (slug, ...ids) => ({ slug, title: slug, exercises: ids.map((id) => ({ id })) });
  const lessons = [lesson("one", "a", "b"), lesson("two", "c")];
  const store = storeOn();
  const href = () => resumePoint(store, lessons)?.href;
  expect(href()).toBeUndefined();
  store.update("lesson", "one", {});
  expect(href()).toBe("/learn/one/");
  pass(store, "a");
  expect(href()).toBe("/learn/one/#exercise-b");
  pass(store, "b");
  expect(href()).toBe("/learn/two/");
  pass(store, "c");
  expect(href()).toBeUndefined();
});

test("a finished placement moves the resume point, until a lesson is opened", () => {
  const lessons = ["one", "two", "three"].map((slug) => ({ slug, exercises: [{ id: slug }] }));
  const questions = ["one", "two"].map((lesson) => ({ lesson, right: "ce" }));
  const store = storeOn();
  function after(answers) {
    if (answers) store.update("placement", "v1", { answers });
    return resumePoint(store, lessons, { id: "v1", questions, otherwise: "three" });
  }
  expect(after(["ce"])).toBeUndefined();
  expect(after(["ce", ""])).toMatchObject({ href: "/learn/two/", isPlaced: true });
  expect(after(["ce", "ce"]).href).toBe("/learn/three/");
  store.update("lesson", "one", {});
  expect(after()).toMatchObject({ href: "/learn/one/", isPlaced: false });
});
