import { kindsOf, seedFrom, type DrillAddress } from "../../course/practice/address";
import type { DrillKind } from "../../course/practice/drill";
import type { Skill } from "../../course/practice/skills";
import { dueSkills, type SkillStanding } from "./due";

/** What the learner asked to practice. */
export type Focus =
  { on: "review" } | { on: "skill"; skill: Skill } | { on: "mix"; kind?: DrillKind };

/** A mix draws on the lessons that are passed, made up to this many from the start of the course. */
const LEAST_IN_MIX = 4;

function skillsFor(focus: Focus, standings: SkillStanding[], now: number): Skill[] {
  if (focus.on === "skill") return [focus.skill];
  if (focus.on === "review") return dueSkills(standings, now);
  const offered = standings.filter(
    ({ skill }) => !focus.kind || kindsOf(skill).includes(focus.kind),
  );
  const passed = offered.filter(({ dueAt }) => dueAt !== undefined);
  const others = offered.filter(({ dueAt }) => dueAt === undefined);
  return [...passed, ...others]
    .slice(0, Math.max(passed.length, LEAST_IN_MIX))
    .map(({ skill }) => skill);
}

interface Moment {
  now: number;
  /** As `Math.random`. */
  random(): number;
  previous?: DrillAddress;
}

/** Nothing once a review is over. Neither skill nor kind repeats where there is a choice. */
export function nextDrill(
  focus: Focus,
  standings: SkillStanding[],
  { now, random, previous }: Moment,
): DrillAddress | undefined {
  function pick<T>(items: T[], last: T | undefined): T | undefined {
    const fresh = items.length > 1 ? items.filter((item) => item !== last) : items;
    return fresh[Math.floor(random() * fresh.length)];
  }
  const skill = pick(skillsFor(focus, standings, now), previous?.skill);
  if (!skill) return undefined;
  const kind = (focus.on === "mix" && focus.kind) || pick(kindsOf(skill), previous?.kind);
  return kind && { skill, kind, seed: seedFrom(random()) };
}
