import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import {
  changeKind,
  groupsOf,
  LIMITS,
  needsCondition,
  PRESENCE_KINDS,
  reshape,
  ruledBy,
  suggestCondition,
  suggestProps,
  VALUE_KINDS,
  type RuleKind,
} from "@/lib/props/form";
import { Button } from "../ui/button";
import { fieldId, FieldMessage, fieldProps } from "./field-message";
import { changeThenFocus } from "./focus";
import { conditionId, RuleConditions } from "./rule-conditions";
import { nextProp, RuleGroups } from "./rule-groups";
import type { RuleProps } from "./rule-parts";

const KIND_LABELS: Record<RuleKind, string> = {
  "exactly-one": "Exactly one of",
  "at-most-one": "At most one of",
  "at-least-one": "At least one of",
  "all-or-none": "All or none of",
  requires: "One requires another",
  "requires-one": "One requires any of",
  excludes: "One forbids another",
  required: "A value requires props",
  forbidden: "A value forbids props",
  typed: "A value decides a type",
  only: "Only with a value",
};

const KIND_GROUPS = { "Which props are passed": PRESENCE_KINDS, "A prop’s value": VALUE_KINDS };
const KINDS = Object.values(KIND_GROUPS).flat();

export function RuleCard({ onRemove, ...parts }: RuleProps & { onRemove(): void }): ReactNode {
  const { spec, rule, index, issues, offers, onChange } = parts;
  const field = `rule-${index}` as const;
  const title = `Rule ${index + 1}`;
  const { when = [] } = rule;
  const groups = groupsOf(rule);
  const hasRoom = "choices" in rule && groups.length < LIMITS.ruledProps;
  const choice = hasRoom ? nextProp(spec, rule, []) : undefined;
  const addChoice = (prop: number): void =>
    changeThenFocus(
      () => onChange(reshape(rule, { groups: [...groups, [prop]] })),
      `${fieldId(field)}-${groups.length}-0`,
    );
  const condition = suggestCondition(spec, suggestProps(spec, ruledBy([rule])), offers);
  const addCondition = (): void =>
    changeThenFocus(
      () => onChange(reshape(rule, { when: [...when, ...condition] })),
      conditionId(index, when.length),
    );
  const opensWithCondition = needsCondition(rule.kind) && rule.kind !== "only";
  return (
    <li className="rounded-xl border border-line bg-code p-3 has-aria-invalid:border-bad">
      <div
        role="group"
        aria-label={title}
        className="grid grid-cols-[3.25rem_minmax(0,1fr)] gap-y-1.5"
      >
        <span className="self-center text-[0.8125rem] font-medium text-muted">{title}</span>
        <div className="mb-1 flex items-center justify-between gap-2 pl-1">
          <select
            {...fieldProps(field, issues)}
            aria-label={`Kind of rule ${index + 1}`}
            value={rule.kind}
            onChange={({ target }) =>
              onChange(changeKind(spec, rule, KINDS[target.selectedIndex] ?? rule.kind, offers))
            }
            className="field min-w-0 cursor-pointer font-medium"
          >
            {Object.entries(KIND_GROUPS).map(([label, kinds]) => (
              <optgroup key={label} label={label}>
                {kinds.map((kind) => (
                  <option key={kind} value={kind}>
                    {KIND_LABELS[kind]}
                  </option>
                ))}
              </optgroup>
            ))}
          </select>
          <Button
            look="quiet"
            size="small"
            icon={Trash2}
            label={`Remove rule ${index + 1}`}
            onClick={onRemove}
          />
        </div>
        {opensWithCondition && <RuleConditions {...parts} />}
        <RuleGroups {...parts} />
        {!opensWithCondition && <RuleConditions {...parts} />}
        <div className="col-start-2 flex flex-wrap gap-x-1 empty:hidden">
          {choice !== undefined && (
            <Button look="quiet" size="small" icon={Plus} onClick={() => addChoice(choice)}>
              Add a choice
            </Button>
          )}
          {condition.length > 0 && when.length < LIMITS.conditions && (
            <Button look="quiet" size="small" icon={Plus} onClick={addCondition}>
              Add a condition
            </Button>
          )}
        </div>
        <FieldMessage field={field} issues={issues} />
        <FieldMessage field={`${field}-type`} issues={issues} />
      </div>
    </li>
  );
}
