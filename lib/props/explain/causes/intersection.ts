import ts from "typescript";
import { countCombinations, unique } from "../../../support/lists";
import { literalsOf, partsOf, possiblePartsOf } from "../../read";
import type { Explanation } from "../explanation";
import type { Target } from "../targets";

/** The compiler's own limit on the members of a union. */
const MAX_UNION = 100_000;

/** A union's members were joined with `&`, and their discriminants contradict each other. */
export function explainImpossibleTarget(
  targets: Target[],
  checker: ts.TypeChecker,
): Explanation | undefined {
  const type = targets.length === 1 ? targets[0]?.type : undefined;
  if (!type?.isIntersection() || possiblePartsOf(type, checker).length > 0) return undefined;
  for (const { name: key } of type.types.flatMap((piece) => piece.getProperties())) {
    const types = type.types
      .flatMap((piece) => piece.getProperty(key) ?? [])
      .map((property) => checker.getTypeOfSymbol(property));
    const values = literalsOf(unique(types), checker) ?? [];
    if (values.length > 1)
      return {
        cause: "never-intersection",
        reason: { kind: "never-intersection", key, values },
        fixes: [],
      };
  }
  return undefined;
}

/** Unions that are joined with `&` have one member for each combination of theirs. */
export function explainTooComplex(node: ts.Node, checker: ts.TypeChecker): Explanation | undefined {
  const unions = (ts.isIntersectionTypeNode(node) ? node.types : [])
    .map((piece) => partsOf(checker.getTypeFromTypeNode(piece)))
    .filter((parts) => parts.length > 1);
  const count = countCombinations(unions);
  if (count < MAX_UNION) return undefined;
  return {
    cause: "union-too-complex",
    reason: { kind: "too-complex", unions: unions.length, count, limit: MAX_UNION },
    fixes: [],
  };
}
