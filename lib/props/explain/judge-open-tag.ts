import { unique } from "../../support/lists";
import { anyOf, code, valueText } from "../messages";
import { literalsOf, partsOf } from "../read";
import type { Comparison } from "./compare";
import { NO_CHANGE } from "./explanation";
import { judge, type Judgement } from "./judge";

/** The compiler's own limit, when it matches a tag's values to members one by one. */
export const MAX_TRIED_VALUES = 25;
const MAX_LISTED = 6;

/** Whether some member takes one of the values that this tag may have, but not all of them. */
function isOpen(key: string, { shape, given, checker }: Comparison): boolean {
  const prop = given.get(key);
  if (!prop?.type.isUnion()) return false;
  const { types } = prop.type;
  return shape.overloads.flat().some(({ slots }) => {
    const slot = slots.get(key);
    const taken = slot ? types.filter((type) => checker.isTypeAssignableTo(type, slot.type)) : [];
    return taken.length > 0 && taken.length < types.length;
  });
}

/** Like `judge`, but a tag that is chosen at run time is judged once for each value. */
export function judgeWithOpenTag(comparison: Comparison): Judgement {
  const { shape, given, checker } = comparison;
  const [key, ...others] = [...shape.tags].filter((tag) => isOpen(tag, comparison));
  const prop = key === undefined ? undefined : given.get(key);
  if (key === undefined || !prop) return judge(comparison);
  const types = partsOf(prop.type);
  const values = literalsOf(types, checker);
  if (!values || values.length > MAX_TRIED_VALUES || others.length > 0 || prop.isOptional)
    return { kind: "unclear" };

  const outcomes = types.map((type) =>
    judge({ ...comparison, given: new Map(given).set(key, { ...prop, type }) }),
  );
  if (outcomes.some(({ kind }) => kind === "unclear")) return { kind: "unclear" };
  const [first] = outcomes;
  const isAlike = unique(outcomes.map((outcome) => JSON.stringify(outcome))).length === 1;
  // A union takes a tag whose every value suits it. One overload must take them all.
  if (first && isAlike && shape.overloads.length === 1) return first;

  const broken = outcomes.filter((outcome) => outcome.kind === "broken");
  const why = broken.length > 0 ? "" : ", and no one overload takes each of them";
  const rules = unique(broken.flatMap(({ sentences }) => sentences));
  const isLong = values.length > MAX_LISTED;
  if (isLong && rules.length > MAX_LISTED) return { kind: "unclear" };
  const which = isLong ? `any of ${values.length} values` : anyOf(values.map(valueText));
  return {
    kind: "broken",
    cause: broken.length > 0 ? "open-tag" : "union-to-overloads",
    sentences: [`${code(key)} may be ${which} here${why}: check which first.`, ...rules],
    notes: unique(broken.flatMap(({ notes }) => notes)),
    mends: values.flatMap((value, index) => {
      const outcome = outcomes[index];
      const mends = outcome?.kind === "broken" ? outcome.mends : [NO_CHANGE];
      return mends.map((mend) => {
        const isSettled =
          mend.remove.includes(key) || mend.set.some((setting) => setting.key === key);
        return isSettled ? mend : { ...mend, set: [{ key, value }, ...mend.set] };
      });
    }),
  };
}
