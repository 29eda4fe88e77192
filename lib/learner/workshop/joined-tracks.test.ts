import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { memoryStorage } from "../../testing/storage";
import { listSkills } from "../practice/due";
import { listVersions } from "../progress/drafts";
import { mergeProgress } from "../progress/merge";
import { readProgressFile } from "../progress/read-file";
import { createProgressStore } from "../progress/store";
import { writeProgressFile } from "../progress/write-file";
import { ageOf, joinedTrack, receiveTrack, switchTrack } from "./joined-tracks";
import {
  BLANK_TRACK,
  editPlan,
  PLAN_DRAFT,
  plannedExercises,
  restorePlan,
  startPlan,
} from "./plan";
import { readExerciseFile, withId } from "./team-exercise";
import { parseTrack } from "./track";
import { namesakeOf, openTrack, readTrackFile, trackPath, withExercise } from "./track-link";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

let clock = 0;
function newStore(now = () => ++clock) {
  const storage = memoryStorage();
  return createProgressStore(() => storage, now);
}
/** Each letter is an exercise. */
const track = (letters, revision, notes = "") => ({
  ...BLANK_TRACK,
  ...{ id: "t", title: "T", revision, notes },
  steps: [...letters].map((letter) => `exercises/${letter}`),
});
function afterOpening(...tracks) {
  const store = newStore();
  for (const each of tracks) receiveTrack(store, each);
  return store;
}

describe("a learner's track", () => {
  test.each([
    ["both have a revision", track("a", 1), track("b", 2)],
    ["only the newer has one", track("a"), track("b", 2)],
    ["neither has one", track("a"), track("ab")],
    ["neither has one, and only the notes differ", track("a"), track("a", undefined, "Room 2")],
  ])("is updated, and does not roll back, when %s", (_, first, second) => {
    const store = afterOpening(first, second, first);
    expect(joinedTrack(store, "t")).toEqual(second);
    expect(ageOf(store, first)).toMatch(/older|unknown/);
    switchTrack(store, first);
    expect(joinedTrack(store, "t")).toEqual(first);
    expect(parseTrack(listVersions(store, "workshop/track/t")[0].text)).toEqual(second);
  });

  test("with no revision or history, does not drop an exercise that has an answer", () => {
    const store = afterOpening(track("ab"));
    expect([ageOf(store, track("ac")), ageOf(store, track("a"))]).toEqual(["newer", "unknown"]);
    store.update("draft", "track/t/exercise/b", { text: "half done" });
    expect(ageOf(store, track("ac"))).toBe("unknown");
  });

  test("does not roll back when progress is imported from a browser with the old link", () => {
    const [here, there] = [afterOpening(track("ab", 2)), afterOpening(track("a", 1))];
    const [fromHere, fromThere] = [here, there].map((s) => readProgressFile(writeProgressFile(s)));
    mergeProgress(here, fromThere.file);
    mergeProgress(there, fromHere.file);
    expect([here, there].map((store) => joinedTrack(store, "t").revision)).toEqual([2, 2]);
  });

  test("brings a lesson up for review", () => {
    const store = afterOpening(track("a"));
    store.update("exercise", "track/t/a", { pass: { at: 5, source: "" } });
    expect(listSkills(store, [{ slug: "xor", exercises: [{ id: "a" }] }])[0].dueAt).toBeDefined();
  });

  test("keeps its revision in a file and in a link", () => {
    const { track: opened } = readTrackFile(fixture("track-v1-revision.json"));
    expect(opened).toMatchObject({ version: 1, revision: 1798150000000 });
    expect(openTrack(trackPath(opened).split("#")[1]).track).toEqual(opened);
  });
});

describe("the plan", () => {
  const { exercise } = readExerciseFile(fixture("exercise-v1.json"));
  const corrected = withId({ ...exercise, cases: "// must compile: Anything\n1;" });
  const planOf = (store) => parseTrack(store.read("draft", PLAN_DRAFT)?.text) ?? BLANK_TRACK;
  const add = (store, ...args) =>
    editPlan(store, planOf(store), withExercise(planOf(store), ...args).track);

  test("outlasts any number of ready tracks, and gets a later revision when restored", () => {
    const store = newStore(() => 7);
    add(store, exercise);
    const edited = planOf(store);
    for (let count = 0; count < 12; count += 1) startPlan(store, { title: "Ready", steps: ["a"] });
    expect(plannedExercises(store)).toEqual([exercise]);
    restorePlan(store, listVersions(store, PLAN_DRAFT)[0].text);
    expect(planOf(store)).toEqual({ ...edited, revision: edited.revision + 1 });
  });

  test("takes a corrected exercise in the old one's place, and keeps the old one", () => {
    const store = newStore();
    add(store, exercise);
    editPlan(store, planOf(store), { steps: [...planOf(store).steps, "learn/xor"] });
    expect(namesakeOf(planOf(store), exercise)).toBeUndefined();
    add(store, corrected, namesakeOf(planOf(store), corrected).id);
    expect(planOf(store).steps).toEqual([`exercises/${corrected.id}`, "learn/xor"]);
    expect(plannedExercises(store)).toEqual([exercise, corrected]);
  });

  test("numbers the second of two exercises with one title", () => {
    const store = newStore();
    for (const each of [exercise, corrected, corrected]) add(store, each);
    expect(planOf(store).exercises.map(({ title }) => title)).toEqual([
      exercise.title,
      `${exercise.title} (2)`,
    ]);
  });
});
