import { DRILL_KINDS, type Drill, type DrillKind } from "./drill";
import { isSkill, type Skill } from "./skills";
import { createRandom } from "./v1/random";
import { RECIPES } from "./v1/recipes";

const DRILL_VERSION = 1;

// Of a fixed length, so that an address that was cut short never opens another drill.
const SEED_LENGTH = 6;
const SEED = new RegExp(`^[0-9a-z]{${SEED_LENGTH}}$`);

export interface DrillAddress {
  skill: Skill;
  kind: DrillKind;
  seed: string;
}

export type ReadAddress =
  { address: DrillAddress; fault?: never } | { fault: "newer" | "damaged"; address?: never };

export const kindsOf = (skill: Skill): DrillKind[] =>
  DRILL_KINDS.filter((kind) => RECIPES[skill][kind]);

/** `fraction` is at least 0 and under 1. */
export const seedFrom = (fraction: number): string =>
  Math.floor(fraction * 36 ** SEED_LENGTH)
    .toString(36)
    .padStart(SEED_LENGTH, "0");

/** The fragment of a drill's link, and the id of its records. */
export const writeAddress = ({ skill, kind, seed }: DrillAddress): string =>
  `v${DRILL_VERSION}/${skill}/${kind}/${seed}`;

export function readAddress(text: string): ReadAddress {
  const [version = "", skill = "", kindName, seed = "", ...rest] = text.split("/");
  if (Number(/^v(\d+)$/.exec(version)?.[1]) > DRILL_VERSION) return { fault: "newer" };
  if (version !== `v${DRILL_VERSION}` || !isSkill(skill)) return { fault: "damaged" };
  const kind = kindsOf(skill).find((offered) => offered === kindName);
  const isWhole = kind && SEED.test(seed) && rest.length === 0;
  return isWhole ? { address: { skill, kind, seed } } : { fault: "damaged" };
}

export function makeDrill({ skill, kind, seed }: DrillAddress): Drill {
  const random = createRandom(`${skill}/${kind}/${seed}`);
  return random.pick(RECIPES[skill][kind] ?? [])(random);
}
