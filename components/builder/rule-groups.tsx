import type { ReactNode } from "react";
import {
  groupsOf,
  LIMITS,
  reshape,
  ruledBy,
  suggestProps,
  type FormRule,
  type Group,
  type RuleKind,
  type Spec,
} from "@/lib/props/form";
import { CODE_INPUT, fieldId, fieldProps } from "./field-message";
import { PickerRow } from "./picker-row";
import { PropSelect } from "./prop-select";
import { RuleLine, type RuleProps } from "./rule-parts";

/** The word before a row of props, the word between them, and what screen readers call the row. */
type RowWords = [lead: string, word: "and" | "or", name: string];

const DEPENDENT: RowWords = ["", "or", "dependent"];

const ROWS: Partial<Record<RuleKind, RowWords[]>> = {
  "all-or-none": [["", "and", "group"]],
  requires: [DEPENDENT, ["needs", "and", "needed"]],
  "requires-one": [DEPENDENT, ["needs", "or", "needed"]],
  excludes: [DEPENDENT, ["bans", "and", "forbidden"]],
  required: [["require", "and", "needed"]],
  forbidden: [["forbid", "and", "forbidden"]],
  typed: [["then", "and", "decided"]],
  only: [["allow", "and", "dependent"]],
};

/** The prop to offer for a group. Choices may share one, so one that another has is still on offer. */
export function nextProp(spec: Spec, rule: FormRule, group: Group): number | undefined {
  if (group.length >= (rule.kind === "typed" ? 1 : LIMITS.ruledProps)) return undefined;
  const [unused] = suggestProps(spec, ruledBy([rule]));
  return unused ?? ("choices" in rule ? suggestProps(spec, group)[0] : undefined);
}

/** A line for each of the rule's rows of props. */
export function RuleGroups({ spec, rule, index, issues, onChange }: RuleProps): ReactNode {
  const id = fieldId(`rule-${index}`);
  const groups = groupsOf(rule);
  return groups.map((group, row) => {
    const choice: RowWords = [row === 0 ? "" : "or", "and", `choice ${row + 1}`];
    const [lead, word, name] = ROWS[rule.kind]?.[row] ?? choice;
    return (
      <RuleLine key={row} lead={lead}>
        <PickerRow
          id={`${id}-${row}`}
          title={`Rule ${index + 1}, ${name}`}
          noun="prop"
          items={group}
          word={word}
          next={nextProp(spec, rule, group)}
          fewest={Number(rule.kind === "typed")}
          homeId={id}
          onChange={(next) => onChange(reshape(rule, { groups: groups.with(row, next) }))}
          control={(prop, names, set) => (
            <PropSelect {...names} spec={spec} prop={prop} onChange={set} />
          )}
        />
        {rule.kind === "typed" && (
          <>
            is
            <input
              {...CODE_INPUT}
              {...fieldProps(`rule-${index}-type`, issues)}
              aria-label={`Type in rule ${index + 1}`}
              placeholder="type"
              maxLength={LIMITS.typeLength}
              value={rule.type}
              onChange={({ target }) => onChange({ ...rule, type: target.value })}
              className="field min-w-0 flex-1 basis-32 font-mono text-ellipsis text-ink sm:text-[0.8125rem]!"
            />
          </>
        )}
      </RuleLine>
    );
  });
}
