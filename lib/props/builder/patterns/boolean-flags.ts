import { canBeFlag, propAt, ruledBy, type Group, type Spec } from "../../form";
import { code } from "../../messages";
import { listProps } from "../clauses";
import type { Model } from "../model";
import {
  isNeeded,
  isPickedByTags,
  lightlyPadded,
  selectsByTrue,
  type WrittenMember,
  type WrittenProp,
} from "../slots";
import { writeIntersection, type Written } from "../write-file";
import { writeObject, writeUnion } from "../write-members";
import { paddedPart } from "./never-padding";

const isFlag = ({ prop, isTag }: WrittenProp): boolean =>
  selectsByTrue(prop) || (!!isTag && prop.type === "boolean");

/** A member that a flag selects lists only its own props. Any other has nothing but padding to go by. */
function trimmed(member: WrittenMember, members: WrittenMember[]): WrittenProp[] {
  const isSelected = member.some(({ isTag }) => isTag)
    ? isPickedByTags(member, members)
    : member.some((slot) => isFlag(slot) && isNeeded(slot));
  return isSelected ? lightlyPadded(member) : member;
}

function unmarkedBooleans(spec: Spec): Group {
  return ruledBy(spec.rules).filter((index) => canBeFlag(propAt(spec, index)));
}

export function writeBooleanFlags(model: Model): Written {
  const { spec, unions } = model;
  const flagged = unions.filter(({ members }) => members.flat().some(isFlag));
  if (flagged.length === 0) {
    const [tag] = unions.flatMap(({ tags }) => tags);
    if (tag) {
      return {
        reason: `In this pattern, the flag that is \`true\` selects a member. In your rules, the value of ${code(tag.name)} does, so use the discriminant pattern.`,
      };
    }
    const booleans = unmarkedBooleans(spec);
    const advice =
      booleans.length > 0
        ? `Check Flag beside ${listProps(spec, booleans, "or")} if \`false\` should count as not passed.`
        : "A flag is a `boolean` prop such as `primary`.";
    return {
      reason: `In this pattern, the flag that is \`true\` selects a member. Your rules do not depend on any flag. ${advice}`,
    };
  }
  const parts = unions.map((union) => {
    if (!flagged.includes(union)) return paddedPart(union);
    const type = writeUnion(
      union.byFlag.map((member) => writeObject(trimmed(member, union.byFlag))),
    );
    return { rules: union.rules, type };
  });
  return writeIntersection(model, parts);
}
