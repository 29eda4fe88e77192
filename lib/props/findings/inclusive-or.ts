// `{ email: string } | { phone: string }` is a sound way to say "at least one".
import ts from "typescript";
import { casesOf, misfits } from "../probe/cases";
import type { Group } from "../probe/groups";
import type { Stray } from "./excess-props";
import { declarationsOf } from "./suspicion";

const SAYS_EXCLUSIVE =
  /\b(not|never) both\b|\b(exactly|only) one\b|\bmutually exclusive\b|\bone or the other\b/i;

/** The mix is two whole members, each of which requires something that the other never mentions. */
function joinsMembers({ point, key, host }: Stray, group: Group): boolean {
  const { keys } = group;
  return casesOf(group).some((owner) => {
    const extra = misfits(point, owner).map((at) => keys[at]?.slots ?? []);
    return (
      key.slots[owner.member]?.need === "required" &&
      extra.every((slots) => !slots[owner.member]) &&
      extra.some((slots) => slots[host.member]?.need === "required")
    );
  });
}

/** Whether a comment on these props, or on what declares them, rules out passing both. */
function isSaidExclusive(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  const comments = node.getSourceFile().text.slice(node.pos, node.getStart());
  return SAYS_EXCLUSIVE.test(comments) || isSaidExclusive(node.parent);
}

/** Structure cannot tell this from a failed "exactly one", so only the author's own words do. */
export function isInclusiveOr(strays: Stray[], group: Group): boolean {
  return (
    strays.every((stray) => joinsMembers(stray, group)) &&
    !declarationsOf(group).some(isSaidExclusive)
  );
}
