import { findFindings } from "./find";
import { confirmRule } from "../rules/confirm";
import { confirmElementRule } from "../rules/element";
import { isRuled, propsOf } from "../probe/groups";
import { together, type Task } from "../read/task";
import type { Analysis, Finding, Rule } from "../model/rules";
import type { Reading } from "../read/reading";

/** A subject's rules and findings. All of their calls are judged in one program. */
export function* analyse(reading: Reading): Task<Analysis> {
  const known = reading.groups.filter(isRuled);
  const results = yield* together<Finding[] | Rule | undefined>([
    ...known.map((group) => confirmRule(reading, group)),
    confirmElementRule(reading),
    findFindings(reading),
  ]);
  return {
    name: reading.name,
    rules: results.flatMap((result) => (!result || Array.isArray(result) ? [] : [result])),
    findings: results.filter((result) => Array.isArray(result)).flat(),
    unconfirmed: reading.groups
      .filter(({ unresolved }) => unresolved.length > 0)
      .map((group) => ({ props: propsOf(group), types: group.unresolved })),
  };
}
