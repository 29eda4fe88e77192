import type ts from "typescript";
import { code } from "../../messages";
import { isOptional, partsOf } from "../../read";
import { checked } from "../explanation";
import { isAlwaysDefined, isReference, splitBy } from "../narrowing";
import { accessText } from "../reads";
import { siteOf, type Diagnosis } from "../site";
import { inTest } from "./unnarrowed-read";

/** A union is passed to overloads that each take only some of its members. */
export const unionToOverloads: Diagnosis = ({ value, targets, checker, sources, isAccepted }) => {
  if (targets.length < 2 || !isAccepted) return undefined;
  const [passed, ...others] = sources.filter((part) => checker.getTypeAtLocation(part).isUnion());
  if (!passed || others.length > 0 || !isReference(passed)) return undefined;
  const [owner, union] = [passed.getText(), checker.getTypeAtLocation(passed)];
  const shareOverload = (members: ts.Type[]): boolean =>
    targets.some((target) =>
      siteOf(value, [target], checker)?.fitsIf((node) =>
        node === passed ? { types: members } : undefined,
      ),
    );
  if (shareOverload([union])) return undefined;
  const required = partsOf(union).flatMap((member) =>
    member.getProperties().filter((property) => !isOptional(property)),
  );
  for (const { name } of required) {
    const split = splitBy(name, union, value, checker);
    if (!split || !shareOverload(split.having) || !shareOverload(split.lacking)) continue;
    if (!split.having.every((member) => isAlwaysDefined(split.slot(member, name)))) continue;
    const isPadded = split.lacking.some((member) => split.slot(member, name));
    if (isPadded && !split.lacking.every((member) => split.slot(member, name))) continue;
    const condition = isPadded ? `${accessText(owner, name)} !== undefined` : inTest(name, owner);
    return checked(
      "union-to-overloads",
      `No one overload takes every kind of ${code(owner)}: check ${code(condition)} first.`,
      condition,
    );
  }
  return undefined;
};
