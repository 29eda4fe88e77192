import { allOf, code } from "../../messages";
import { derivationsOf } from "../behind";
import { nameOf } from "../given";
import { hasChoice, type Diagnosis } from "../site";

/** `Partial` keeps a union's members, but each of them may then be empty. */
export const partialSource: Diagnosis = (site) => {
  const { checker, shape, variants, sources } = site;
  if (!hasChoice(site) || site.isAccepted) return undefined;
  for (const source of sources) {
    const members = derivationsOf(checker.getTypeAtLocation(source), checker)
      .filter(({ helper }) => helper === "Partial")
      .map(({ from }) => from);
    const fits =
      members.length > 1 &&
      site.fitsIf((node) => (node === source ? { types: members } : undefined));
    if (!fits) continue;
    const keys = shape.keys.filter(
      (key) =>
        variants.some((given) => given.get(key)?.node === source && given.get(key)?.isOptional) &&
        shape.overloads.flat().some(({ slots }) => slots.get(key)?.need === "required"),
    );
    return {
      cause: "optional-source",
      sentence: `\`Partial\` made ${allOf(keys.map(code))} optional in ${nameOf(source, "this value")}, so it may fit no member: keep the union out of the \`Partial\`.`,
      mends: [{ kind: "declare", source, members, keys }],
    };
  }
  return undefined;
};
