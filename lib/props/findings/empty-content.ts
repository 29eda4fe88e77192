import {
  ABSENT,
  baseCall,
  casesOf,
  labelOf,
  leastOf,
  literalSample,
  propsOf,
  toCall,
  withState,
} from "../probe";
import type { Reading } from "../read";
import { declarationsOf, isLabel, ruledGroups, type Suspicion } from "./suspicion";

/** Content excuses a call from passing a label, and its type lets it be nothing. */
export function suspectEmptyContent(reading: Reading): Suspicion[] {
  const { checker } = reading;
  // Without `strictNullChecks`, every type takes `null`, so no other type would do better.
  const empties = [checker.getNullType(), checker.getFalseType()].filter(
    (each) => !checker.isTypeAssignableTo(each, checker.getStringType()),
  );
  return ruledGroups(reading).flatMap((group) => {
    const { keys } = group;
    const cases = casesOf(group);
    return cases.flatMap((host) =>
      keys.flatMap(({ name, slots }, at): Suspicion[] => {
        const slot = slots[host.member];
        if (
          slot?.need !== "required" ||
          !checker.isTypeAssignableTo(checker.getStringType(), slot.type)
        )
          return [];
        const isNode = checker.isTypeAssignableTo(checker.getNumberType(), slot.type);
        const empty = empties.find((each) => checker.isTypeAssignableTo(each, slot.type));
        const without = cases.filter(({ admits }) => admits[at]?.includes(ABSENT));
        const labels = keys
          .filter(
            (key, index) =>
              isLabel(key.name) &&
              leastOf(host)[index] === ABSENT &&
              without.some((each) => leastOf(each)[index] !== ABSENT),
          )
          .map((key) => key.name);
        if (!empty || labels.length === 0 || !(isNode || name === "children")) return [];

        const bare = [
          ...baseCall(reading, propsOf(group)),
          ...toCall(withState(leastOf(host), at, ABSENT), keys),
        ];
        const sample = literalSample(empty, reading);
        return [
          {
            detail: {
              kind: "empty-content",
              prop: name,
              type: labelOf(slot.type, reading),
              empty: sample.label,
              labels,
            },
            props: [name, ...labels],
            example: { call: [...bare, { name, sample }], form: "inline", compiles: true },
            controls: [{ call: bare, form: "inline", compiles: false }],
            at: declarationsOf(group),
          },
        ];
      }),
    );
  });
}
