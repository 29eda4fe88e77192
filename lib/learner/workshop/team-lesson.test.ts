import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encodePayload } from "../share/payload";
import { minutesOf } from "./duration";
import { moveStop } from "./edit-steps";
import { itineraryOf } from "./itinerary";
import { lessonIdOf, nameOfFile } from "./team-lesson";
import { openTrack, readTrackFile, trackFile, trackPath, withLesson } from "./track-link";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const { track } = readTrackFile(fixture("track-v4.json"));
const [lesson] = track.lessons;
const [exercise] = track.exercises;

test("a version 4 file and link open, and are written as they were", () => {
  expect(track).toMatchObject({ version: 4, lessons: [{ id: "team.our-tag", title: "Our Tag" }] });
  expect(openTrack(fixture("track-v4.txt").split("#")[1])).toEqual({ track });
  expect(openTrack(trackPath(track).split("#")[1])).toEqual({ track });
  expect({ format: "exactly-one/track", ...track }).toEqual(JSON.parse(fixture("track-v4.json")));
});

test("without its lesson, a track is written in the version before", () => {
  const written = JSON.parse(trackFile({ ...track, steps: track.steps.slice(1) }));
  expect(written.version).toBe(3);
  expect(written).not.toHaveProperty("lessons");
});

test("an exercise that follows the lesson that embeds it is done on the lesson's page", () => {
  const { stops, missing } = itineraryOf(track.steps, [], track);
  expect(missing).toEqual([]);
  expect(stops).toMatchObject([
    { path: "/workshop/track/lesson/?id=team.our-tag", exercises: [{ id: exercise.id }] },
  ]);
  expect(minutesOf(stops)).toBe(lesson.minutes + 8);
});

test("a changed lesson keeps its place, and a new one goes last and can be moved", () => {
  const longer = withLesson(track, { ...lesson, id: "team.more", exercises: [] }).track;
  const changed = withLesson(longer, { ...lesson, markdown: "# New" }).track;
  expect(changed.steps).toEqual([...track.steps, "learn/team.more"]);
  expect(changed.lessons.find(({ id }) => id === lesson.id).markdown).toBe("# New");
  expect(moveStop(changed.steps, [], 1, -1, changed)).toEqual(["learn/team.more", ...track.steps]);
});

test("a lesson that is too large, or whose id could name another record, is refused", () => {
  const large = { ...lesson, markdown: "é".repeat(160 * 1024) };
  expect(withLesson(track, large).fault).toMatch(/at most 300 KB/);
  for (const bad of [large, { ...lesson, id: "team.a/../b" }, { ...lesson, examples: 1e9 }])
    expect(openTrack(encodePayload(JSON.stringify({ ...track, lessons: [bad] }))).fault).toMatch(
      /damaged/,
    );
});

test("ids come from names in any script, and not from a file's number", () => {
  expect(lessonIdOf(nameOfFile("02-Our Tag.MD"))).toBe("team.our-tag");
  expect(lessonIdOf("タグ")).toMatch(/^team\.[\da-f]{12}$/);
  expect(lessonIdOf("タグ")).not.toBe(lessonIdOf("ボタン"));
});
