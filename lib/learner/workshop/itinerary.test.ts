import { describe, expect, test } from "vitest";
import { mainPathOf } from "../../course/content/contents";
import { readCourse } from "../../course/content/course";
import { PATTERN_SLUGS } from "../../course/content/routes";
import { minutesOf } from "./duration";
import {
  moveStop,
  postponeExercise,
  toggleExercise,
  toggleLesson,
  toggleSection,
} from "./edit-steps";
import { describeSections, lostSections } from "./excerpt";
import { itineraryOf, stopAt } from "./itinerary";
import { readyTracks } from "./ready-tracks";
import { trackPresenterPath } from "./slides";
import { trackLessonOf } from "./track-lesson";

const lesson = (slug) => ({
  slug,
  title: slug,
  part: "",
  minutes: 10,
  exercises: [1, 2].map((n) => ({ id: slug + n, title: slug + n, kind: "write", minutes: 4 })),
  sections: [
    { id: "opening", otherIds: [], minutes: 2, examples: [] },
    { id: "x", otherIds: ["old-x"], minutes: 3, examples: [1] },
    { id: "y", otherIds: [], minutes: 5, examples: [2, 3] },
  ],
});
const LESSONS = [lesson("a"), lesson("b")];
const [A] = LESSONS;

const steps = (short) => short.split(" ").map((name) => (name[1] ? "exercises/" : "learn/") + name);
const outline = (list) =>
  itineraryOf(list, LESSONS).stops.map(({ path, exercises }) =>
    [path, ...exercises.map(({ id }) => id)].join(" "),
  );

test("exercises that follow their lesson are done on its page, in its order", () => {
  expect(outline(steps("a a2 a1 b2 b"))).toEqual([
    "/learn/a/ a1 a2",
    "/exercises/b2/ b2",
    "/learn/b/",
  ]);
});

test("what the course lacks is named, and the rest stands", () => {
  const list = steps("z a a9 a1");
  expect(itineraryOf(list, LESSONS).missing).toEqual(["learn/z", "exercises/a9"]);
  expect(outline(list)).toEqual(["/learn/a/ a1"]);
});

test("a page finds its stop", () => {
  const { stops } = itineraryOf(steps("a a1 b2"), LESSONS);
  const paths = ["/learn/a/", "/exercises/a1/", "/exercises/b2/", "/exercises/a2/", "/learn/b/"];
  expect(paths.map((path) => stopAt(stops, path))).toEqual([0, 0, 1, -1, -1]);
});

test("picking and ordering", () => {
  expect(toggleLesson(steps("b"), A)).toEqual(steps("b a a1 a2"));
  expect(toggleLesson(steps("a a1 b a2"), A)).toEqual(steps("b"));
  expect(toggleExercise(steps("a b"), A, "a2")).toEqual(steps("a a2 b"));
  expect(toggleExercise(steps("b"), A, "a2")).toEqual(steps("b a2"));
  expect(moveStop(steps("a a1 b b1 z"), LESSONS, 0, 1)).toEqual(steps("b b1 a a1 z"));
  expect(moveStop(steps("a b"), LESSONS, 0, -1)).toEqual(steps("a b"));
  expect(postponeExercise(steps("a a1 a2 b b1"), LESSONS, "a1")).toEqual(steps("a a2 b b1 a1"));
});

describe("sections", () => {
  const list = (short) =>
    short.split(" ").map((name) => (name.includes("#") ? `learn/${name}` : steps(name)[0]));
  const stopsOf = (short) => itineraryOf(list(short), LESSONS).stops;

  test("of one lesson are one stop, timed by their share", () => {
    expect(outline(list("a#y a#x a1 b a#opening"))).toEqual(["/learn/a/ a1", "/learn/b/"]);
    expect(minutesOf(stopsOf("a#y a#x a1"))).toBe(3 + 5 + 4);
    expect(minutesOf(stopsOf("a#x a"))).toBe(10);
  });

  test("answer to an old id, and a lost one is named", () => {
    const stops = stopsOf("a#old-x a#gone b#gone");
    expect(stops.map(describeSections)).toEqual(["1 of 3 sections", undefined]);
    expect(lostSections(stops)).toEqual(list("a#gone b#gone"));
  });

  test("are picked and moved", () => {
    expect(toggleSection(list("b a a1"), A, "x")).toEqual(list("b a#opening a#y a1"));
    expect(toggleSection(list("a#y a#old-x b"), A, "opening")).toEqual(list("a b"));
    expect(toggleSection(list("a#x a1"), A, "x")).toEqual(list("a1"));
    expect(toggleSection(list("a1 b"), A, "x")).toEqual(list("a#x a1 b"));
    expect(toggleExercise(list("a#x a#y b"), A, "a2")).toEqual(list("a#x a#y a2 b"));
    expect(toggleLesson(list("a#x a1 b"), A)).toEqual(list("b"));
    expect(moveStop(list("a#x a#y a1 b"), LESSONS, 0, 1)).toEqual(list("b a#x a#y a1"));
  });

  test("choose the presenter's examples", () => {
    expect(trackPresenterPath(stopsOf("b#opening a#y"))).toBe(
      "/workshop/present/a/#example=2&only=a.2.3",
    );
  });
});

describe("the ready tracks", () => {
  const course = readCourse().map(trackLessonOf);
  const tracks = readyTracks(course).map((track) => ({
    ...track,
    ...itineraryOf(track.steps, course),
  }));
  const [onboarding, workshop] = tracks;

  test("name nothing that is missing", () => {
    expect(tracks.flatMap(({ missing, stops }) => [...missing, ...lostSections(stops)])).toEqual(
      [],
    );
    expect(tracks.at(-1).exercises).toEqual(course.flatMap(({ exercises }) => exercises));
  });

  test.each([onboarding, workshop])(
    "$title fills its time, exercises included",
    ({ title, stops }) => {
      expect(minutesOf(stops)).toBeLessThanOrEqual(parseInt(title));
      expect(minutesOf(stops)).toBeGreaterThanOrEqual(parseInt(title) * 0.85);
    },
  );

  test("onboarding has four stops, with one exercise each", () => {
    expect(
      onboarding.stops.map(({ lesson, exercises }) => [lesson.slug, exercises.length]),
    ).toEqual(
      ["impossible-states", "discriminant", "never-padding", "wrapping"].map((slug) => [slug, 1]),
    );
  });

  test("one track visits the whole main path, which ends with the choice between the patterns", () => {
    const slugs = mainPathOf(course).map(({ slug }) => slug);
    expect(slugs).toEqual(expect.arrayContaining([...PATTERN_SLUGS]));
    expect(slugs.at(-1)).toBe("choosing");
    const { stops } = tracks.find(({ title }) => title === "The six patterns");
    expect(stops.map(({ lesson, exercises }) => [lesson.slug, exercises.length])).toEqual(
      slugs.map((slug) => [slug, 1]),
    );
  });

  test("a lesson's sections share out its minutes, and no id is taken twice", () => {
    for (const { slug, minutes, sections } of course) {
      expect(
        sections.reduce((sum, section) => sum + section.minutes, 0),
        slug,
      ).toBeCloseTo(minutes, 0);
      expect(new Set(sections.map(({ id }) => id)).size, slug).toBe(sections.length);
    }
  });
});
