import type { Analysis } from "../model";
import { isRuled, propGroups, propsOf } from "../probe";
import { together, type Reading, type Task } from "../read";
import { confirmRule } from "./confirm";
import { confirmElementRule } from "./element";

/** A subject's confirmed rules, and the groups of props that rest on types which could not be resolved. */
export function* findRules(reading: Reading): Task<Pick<Analysis, "rules" | "unconfirmed">> {
  const groups = propGroups(reading);
  const rules = yield* together([
    ...groups.filter(isRuled).map((group) => confirmRule(reading, group)),
    confirmElementRule(reading),
  ]);
  return {
    rules: rules.flatMap((rule) => rule ?? []),
    unconfirmed: groups
      .filter(({ unresolved }) => unresolved.length > 0)
      .map((group) => ({ props: propsOf(group), types: group.unresolved })),
  };
}
