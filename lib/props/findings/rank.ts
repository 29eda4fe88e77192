// Pages import this file, so it must not import the compiler.
import { FINDING_KINDS, type Finding } from "../model/rules";

type Ranked = Pick<Finding, "kind" | "isNote">;

const rankOf = ({ kind, isNote }: Ranked): number =>
  FINDING_KINDS.indexOf(kind) + (isNote ? FINDING_KINDS.length : 0);

/** Sorts the worst first. */
export const byRank = (a: Ranked, b: Ranked): number => rankOf(a) - rankOf(b);
