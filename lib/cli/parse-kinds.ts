import { FINDING_KINDS, type FindingKind } from "../props/model";
import { UsageError } from "./usage-error";

/** The kinds of finding in an option's comma-separated lists. `all` is what the word "all" means there. */
export function parseKinds(
  option: string,
  lists: string[],
  all: readonly FindingKind[] = FINDING_KINDS,
): FindingKind[] {
  const words = lists.flatMap((list) => list.split(",")).map((word) => word.trim());
  return words.flatMap((word) => {
    const kinds = word === "all" ? all : FINDING_KINDS.filter((kind) => kind === word);
    if (kinds.length > 0) return kinds;
    throw new UsageError(
      `${option} takes all, or any of ${FINDING_KINDS.join(", ")}, not "${word}".`,
    );
  });
}
