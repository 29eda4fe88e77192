import { unique } from "../../support/lists";
import { allOf, asSentence, code } from "../messages";
import type { Cause } from "../model";
import { bestChoices, keysWith, MAX_CHOICES, type Choice, type Group } from "./choices";
import { clauseFor } from "./clauses";
import { FAULTS, type Comparison, type Row } from "./compare";
import { NO_CHANGE, type PropsMend } from "./explanation";
import { selectorOf } from "./selectors";

export interface BrokenRule {
  cause: Cause;
  sentences: string[];
  mends: PropsMend[];
}

function causeOf(choices: Choice[]): Cause {
  if (choices.some(({ mend }) => mend.retype.length > 0)) return "tag-decides-type";
  if (unique(choices.map(({ clashes }) => clashes.join())).length > 1) return "rival-props";
  return choices.some(({ mend }) => mend.remove.length > 0) ? "forbidden-prop" : "missing-prop";
}

/** A value can be of the wrong type only because its tag was left out. The type may be the slip. */
function otherWay({ keys, rows }: Group): PropsMend | undefined {
  const [row, ...others] = rows.filter((each) => {
    const faults = keysWith(keys, each, ...FAULTS, "tolerated");
    return faults.length > 0 && faults.every((key) => each.get(key)?.verdict === "retype");
  });
  return row && others.length === 0 ? bestChoices({ keys, rows: [row] })[0]?.mend : undefined;
}

/** Words one rule that the props break. Missing if the fault is no rule between props. */
export function judgeGroup(group: Group, comparison: Comparison): BrokenRule | undefined {
  const { keys } = group;
  const { given, notation } = comparison;
  const selectors = new Map(keys.map((key) => [key, selectorOf(key, comparison)]));
  const name = (key: string): string => selectors.get(key)?.text ?? code(key);
  // The reader meant the tags that they wrote, unless those contradict each other.
  const matches = (row: Row, key: string): boolean => row.get(key)?.verdict === "fits";
  const selecting = keys.filter(
    (key) => selectors.get(key) && !group.rows.every((row) => matches(row, key)),
  );
  const plain = selecting.filter((key) => comparison.shape.tags.has(key));
  const tags = plain.length > 0 ? plain : selecting;
  const selected = group.rows.filter((row) => tags.every((key) => matches(row, key)));
  const isTagged = tags.length > 0 && selected.length > 0;
  const rows = isTagged ? selected : group.rows;

  const [first, ...others] = bestChoices({ keys, rows });
  if (!first || others.length >= MAX_CHOICES) return undefined;
  const choices: [Choice, ...Choice[]] = [first, ...others];
  const passed = keys.filter((key) => given.has(key));
  const clause = clauseFor({ keys, rows, choices, notation, isTagged, passed, name });
  if (!clause) return undefined;
  const sentences = [asSentence(isTagged ? `with ${allOf(tags.map(name))}, ${clause}` : clause)];
  const mends = choices.map(({ mend }) => mend);
  const cause = causeOf(choices);
  if (isTagged) return { cause: selectors.get(tags[0] ?? "")?.cause ?? cause, sentences, mends };

  const other = (cause === "missing-prop" && otherWay(group)) || NO_CHANGE;
  const isDecided =
    first.mend.set.length > 0 && rows.some((row) => keysWith(keys, row, "retype").length > 0);
  if (other.retype.length > 0) {
    const types = other.retype.map(({ key, type }) => `${code(key)} must be ${code(type)}`);
    sentences.push(`Otherwise ${allOf(types)}.`);
    mends.push(other);
  }
  return { cause: isDecided ? "tag-decides-type" : cause, sentences, mends };
}
