import { compareRanks } from "../../../support/lists";
import { branchesOf, type Space } from "./discriminants";

/** The most telling first, and the higher the better. */
function meritsOf(at: number, { keys, cases }: Space): number[] {
  const { names = [], states = [], slots = [] } = keys[at] ?? {};
  const values = states.slice(1);
  const literals = values.filter((state) => state.literals.length > 0);
  const branches = branchesOf(cases, at);
  const total = branches.reduce((sum, branch) => sum + branch.cases.length, 0);
  const isLiteral = literals.length === values.length;
  const isDisjoint = total === cases.length;
  return [
    names.length === 1,
    isLiteral && slots.every((slot) => slot && slot.need !== "forbidden"),
    isDisjoint && literals.length > 0,
    isDisjoint && values.length === 1,
    -total / branches.length,
    isLiteral,
    !values.some(({ sample }) => sample?.label.includes("=>")),
  ].map(Number);
}

/** The key that a reader would say decides the others. Among equals, the first. */
export function chooseTag(space: Space, tied: number[]): number {
  return tied.reduce((best, at) =>
    compareRanks(meritsOf(at, space), meritsOf(best, space)) > 0 ? at : best,
  );
}
