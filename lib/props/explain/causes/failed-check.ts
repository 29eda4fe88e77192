import ts from "typescript";
import { allOf, code } from "../../messages";
import { checked, type Explanation } from "../explanation";
import { outwards, textOfPlace, type Origin } from "../origins";

const quote = ({ node }: { node: ts.Node }): string => code(node.getText());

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
  const instead = condition ? `check ${code(condition)}, or ` : "";
  const name = code(textOfPlace(object) ?? "props");
  const { owner } = check.place.read ?? {};
  if (owner && owner.id !== object.id) {
    const inner = textOfPlace(owner) ?? owner.read?.key ?? "";
    const others = textOfPlace(object) ? name : "the props beside it";
    const sentence = `Checking ${quote(check)} narrows only ${code(inner)}, not ${others}: ${instead}move the tag to the top level.`;
    return condition
      ? checked("nested-tag", sentence, condition)
      : { cause: "nested-tag", sentence, fixes: [] };
  }

  const rest = uses.flatMap(({ place }) => outwards(place)).find(({ omit }) => omit);
  const restName = rest && ts.isObjectBindingPattern(rest.node) && rest.node.elements.at(-1)?.name;
  if (rest && restName)
    return {
      cause: "parted-by-destructuring",
      sentence: `Checking ${quote(check)} does not narrow ${code(restName.getText())}, because destructuring parted them: check ${code(`${textOfPlace(rest) ?? "props"}.${check.place.read?.key}`)} first, and destructure after.`,
      fixes: [{ kind: "rejoin", object: rest.node, values: [] }],
    };

  const binding = [check, ...uses]
    .map(({ place }) => place.read?.binding)
    .find((each) => each?.initializer);
  if (binding) {
    const [own, others] = [
      code(binding.name.getText()),
      allOf(uses.filter((use) => use.place.id !== check.place.id).map(quote)),
    ];
    const effect =
      binding === check.place.read?.binding
        ? `stops it from narrowing ${others}`
        : `stops ${quote(check)} from narrowing it`;
    return {
      cause: "default-on-tag",
      sentence: `The default on ${own} ${effect}: keep the props in one object, and check ${code(`props.${check.place.read?.key}`)}.`,
      fixes: [{ kind: "rejoin", object: binding.parent, values: [] }],
    };
  }
  const sentence = `Checking ${quote(check)} does not narrow ${textOfPlace(object) ? name : allOf(uses.map(quote))} here: check ${code(condition ?? "")} too.`;
  return condition ? checked("unnarrowed-read", sentence, condition) : undefined;
}
