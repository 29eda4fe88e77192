// The home page imports this file, so it must not import the scheduler or the drills.
import type { LessonEntry } from "../../course/content/contents";
import { isSkill, type Skill } from "../../course/practice/skills";
import type { StoredRecord } from "../progress/records";
import { trackScopes } from "../progress/standing";
import type { ProgressStore } from "../progress/store";

export const DAY = 24 * 60 * 60 * 1000;

export type Answer = StoredRecord<"drill">;

/** Each skill's answers, oldest first, but for any imported from a clock that was far out. */
export function answersBySkill(store: ProgressStore, now: number): Map<string, Answer[]> {
  const bySkill = new Map<string, Answer[]>();
  for (const id of store.ids("drill")) {
    // In every version of an address, the skill comes second.
    const [, skill = ""] = id.split("/");
    const answer = store.read("drill", id);
    if (!answer || answer.updatedAt < 0 || answer.updatedAt > now + DAY) continue;
    bySkill.set(skill, [...(bySkill.get(skill) ?? []), answer]);
  }
  for (const answers of bySkill.values()) answers.sort((a, b) => a.updatedAt - b.updatedAt);
  return bySkill;
}

/** A pass inside a track counts too. `scopes` holds the learner's own records, and each track's. */
function passedAt(scopes: ProgressStore[], { slug, exercises }: LessonEntry): number | undefined {
  const first = (read: (scope: ProgressStore) => number | undefined): number | undefined =>
    scopes.flatMap((scope) => read(scope) ?? []).sort((a, b) => a - b)[0];
  const times =
    exercises.length > 0
      ? exercises.map(({ id }) => first((scope) => scope.read("exercise", id)?.pass?.at))
      : [first((scope) => scope.read("lesson", slug)?.updatedAt)];
  return times.every((time) => time !== undefined) ? Math.max(...times) : undefined;
}

export interface SkillStanding {
  skill: Skill;
  answered: number;
  right: number;
  /** Absent until the lesson is passed. */
  dueAt?: number;
}

/** One entry for each lesson that has a skill, in the course's order. */
export function listSkills(
  store: ProgressStore,
  lessons: LessonEntry[],
  now: number = Date.now(),
): SkillStanding[] {
  const bySkill = answersBySkill(store, now);
  const scopes = [store, ...trackScopes(store)];
  return lessons.flatMap((lesson) => {
    if (!isSkill(lesson.slug)) return [];
    const answers = bySkill.get(lesson.slug) ?? [];
    const passed = passedAt(scopes, lesson);
    return {
      skill: lesson.slug,
      answered: answers.length,
      right: answers.filter(({ isRight }) => isRight).length,
      dueAt: passed === undefined ? undefined : Math.max(passed + DAY, answers.at(-1)?.dueAt ?? 0),
    };
  });
}

export const dueSkills = (standings: SkillStanding[], now: number): Skill[] =>
  standings.filter(({ dueAt }) => dueAt !== undefined && dueAt <= now).map(({ skill }) => skill);
