import ts from "typescript";
import type { Reason } from "../../model";
import { checked, type Explanation } from "../explanation";
import { accessText } from "../expressions";
import { outwards, textOfPlace, type Origin } from "../origins";

/**
 * The reader made the right check, and the compiler could not carry it over to the other props.
 * `condition` is a check on the prop itself that would do, where there is one.
 */
export function lostCheck(
  { object, uses, checks }: Origin,
  condition?: string,
): Explanation | undefined {
  const [check] = checks;
  if (!check) return undefined;
  const [subject, outer] = [check.node.getText(), textOfPlace(object)];
  const { owner, key } = check.place.read ?? {};
  if (owner && owner.id !== object.id) {
    const inner = textOfPlace(owner) ?? owner.read?.key ?? "";
    const reason: Reason = { kind: "nested-check", checked: subject, inner, outer, condition };
    return { cause: "nested-tag", reason, fixes: condition ? [{ kind: "check", condition }] : [] };
  }

  const better = accessText(outer ?? "props", key ?? "");
  const rest = uses.flatMap(({ place }) => outwards(place)).find(({ omit }) => omit);
  const restName = rest && ts.isObjectBindingPattern(rest.node) && rest.node.elements.at(-1)?.name;
  if (rest && restName)
    return {
      cause: "parted-by-destructuring",
      reason: { kind: "rest-check", checked: subject, rest: restName.getText(), better },
      fixes: [{ kind: "rejoin", object: rest.node, values: [] }],
    };

  const others = uses
    .filter(({ place }) => place.id !== check.place.id)
    .map(({ node }) => node.getText());
  const binding = [check, ...uses]
    .map(({ place }) => place.read?.binding)
    .find((each) => each?.initializer);
  if (binding)
    return {
      cause: "default-on-tag",
      reason: {
        kind: "default-check",
        checked: subject,
        name: binding.name.getText(),
        others,
        better,
      },
      fixes: [{ kind: "rejoin", object: binding.parent, values: [] }],
    };
  if (!condition) return undefined;
  return checked(
    "unnarrowed-read",
    { kind: "other-check", checked: subject, others: outer ? [outer] : others, condition },
    condition,
  );
}
