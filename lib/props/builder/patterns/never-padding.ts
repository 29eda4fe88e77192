import { namesOf, ruledBy } from "../../form";
import { code } from "../../messages";
import type { Model, Union } from "../model";
import { writeIntersection, type Part, type Written } from "../write-file";
import { INHERITED_KEYS, writeObject, writeUnion } from "../write-members";

export function paddedPart({ rules, members }: Union): Part {
  return { rules, type: writeUnion(members.map((member) => writeObject(member))) };
}

/** Says so if a rule covers a key such as `constructor`, which `?: never` would always reject. */
export function findInherited({ spec }: Model): string | undefined {
  const name = namesOf(spec, ruledBy(spec.rules)).find((each) => INHERITED_KEYS.includes(each));
  return name && `Every object inherits ${code(name)}, so \`?: never\` would reject every object.`;
}

export function writeNeverPadding(model: Model): Written {
  const inherited = findInherited(model);
  return {
    ...writeIntersection(model, model.unions.map(paddedPart)),
    note: inherited && `${inherited} The other members give it the inherited type instead.`,
  };
}
