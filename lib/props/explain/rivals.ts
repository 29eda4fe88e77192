import { unique } from "../../support/lists";
import { allOf, alternatives, anyOf, code, valueText } from "../messages";
import { wantedKeys, wantedText, type Breach } from "./breach";
import type { Choice } from "./choices";

function steps({ mend, clashes }: Choice): string {
  const kept = [...wantedKeys(mend), ...mend.retype.map(({ key }) => key)];
  const dropped = clashes.filter((key) => !kept.includes(key));
  return allOf([
    ...(dropped.length > 0 ? [`remove ${allOf(dropped.map(code))}`] : []),
    ...mend.set.map(({ key, value }) => `set ${code(key)} to ${valueText(value)}`),
    ...mend.retype.map(({ key, type }) => `pass ${code(key)} as ${code(type)}`),
    ...(mend.add.length > 0 ? [`add ${allOf(mend.add.map(code))}`] : []),
  ]);
}

/** Each choice keeps a different part of what was passed. */
export function rivals({ keys, choices, notation, name }: Breach): string {
  const contested = keys.filter((key) => choices.some(({ clashes }) => clashes.includes(key)));
  const keptBy = ({ clashes }: Choice): string[] =>
    contested.filter((key) => !clashes.includes(key));
  const isClean =
    choices.flatMap(keptBy).length === contested.length &&
    choices.every(
      (choice) =>
        keptBy(choice).length > 0 &&
        choice.mend.retype.length === 0 &&
        !choice.mend.set.some(({ key }) => choice.clashes.includes(key)),
    );
  if (!isClean) {
    const ways = choices.map(steps);
    const mends = ways.some((way) => way.includes(" and ")) ? ways.join("; or ") : anyOf(ways);
    return `${allOf(contested.map(name))} ${contested.length > 2 ? "cannot all" : "do not"} go together: ${mends}`;
  }
  const position = (choice: Choice): number => keys.indexOf(keptBy(choice)[0] ?? "");
  const sides = choices
    .toSorted((a, b) => position(a) - position(b))
    .map((choice) => unique([...keptBy(choice).map(name), ...wantedText(choice.mend, notation)]));
  return sides.length === 2
    ? `pass either ${alternatives(sides)}, not both`
    : `pass only one of ${alternatives(sides)}`;
}
