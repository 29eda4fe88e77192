import type ts from "typescript";
import { unique } from "../../../support/lists";
import { definedPartsOf } from "../../read";
import { mergeVariants } from "../merge-given";
import { unionMembers } from "../narrowing";
import type { Diagnosis } from "../site";

/** The call itself breaks a rule. */
export const brokenRule: Diagnosis = ({
  variants,
  sources,
  targets,
  checker,
  isAccepted,
  judge,
}) => {
  // No edit to the props makes one overload take every member of a union.
  if (isAccepted || (variants.length > 1 && targets.length > 1)) return undefined;
  const judgements = variants.map(judge);
  if (judgements.some(({ kind }) => kind === "unclear")) return undefined;
  // One mend must suit every set of props. Merging a union's members would invent mixes of them.
  const isAlike = unique(judgements.map((each) => JSON.stringify(each))).length === 1;
  const holdsProps = (member: ts.Type): boolean =>
    member.getProperties().some((each) => definedPartsOf(checker.getTypeOfSymbol(each)).length > 0);
  const hasUnion = sources.some(
    (source) =>
      unionMembers(checker.getTypeAtLocation(source), checker).filter(holdsProps).length > 1,
  );
  const judgement = isAlike ? judgements[0] : judge(hasUnion ? undefined : mergeVariants(variants));
  if (judgement?.kind !== "broken") return undefined;
  const { cause, sentences, notes, mends } = judgement;
  return { cause, sentence: [...sentences, ...notes].join(" "), mends };
};
