import type { ReactNode } from "react";
import {
  ANY_VALUE,
  conditionOn,
  isLiteral,
  LEFT_OUT,
  LIMITS,
  needsCondition,
  offerFor,
  propAt,
  reshape,
  type FormCondition,
  type ValueOffer,
} from "@/lib/props/form";
import { unique } from "@/lib/support/lists";
import { CODE_INPUT, fieldId } from "./field-message";
import { changeThenFocus } from "./focus";
import { Chip, CHIP_CONTROL, PickerRow } from "./picker-row";
import { PropSelect } from "./prop-select";
import { RuleLine, type RuleProps } from "./rule-parts";

const TYPED_IN = "";

function labelOf(value: string): string {
  if (value === TYPED_IN) return "a value…";
  return isLiteral(value) ? value : value === LEFT_OUT ? "left out" : "passed";
}

function optionsFor(offer: ValueOffer | undefined, isRequired: boolean): string[] {
  return [
    ...(offer?.values ?? []),
    ...(offer?.isOpen ? [TYPED_IN] : []),
    ...(isRequired ? [] : [LEFT_OUT, ANY_VALUE]),
  ];
}

interface ValueControlProps {
  id: string;
  "aria-label": string;
  value: string;
  options: string[];
  onChange(value: string): void;
}

/** A list of the type's values. A type as wide as `string` has none to list, and gets a box. */
function ValueControl({ value, options, onChange, ...names }: ValueControlProps): ReactNode {
  const change = (next: string): void => changeThenFocus(() => onChange(next), names.id);
  if (value === TYPED_IN || (options.includes(TYPED_IN) && !options.includes(value))) {
    return (
      <input
        {...CODE_INPUT}
        {...names}
        placeholder="value"
        maxLength={LIMITS.typeLength}
        value={value}
        onChange={({ target }) => change(target.value)}
        className={`${CHIP_CONTROL} min-w-20! pr-2!`}
      />
    );
  }
  return (
    <select
      {...names}
      value={value}
      onChange={({ target }) => change(target.value)}
      className={`${CHIP_CONTROL} cursor-pointer`}
    >
      {unique([...options, value]).map((option) => (
        <option key={option} value={option}>
          {labelOf(option)}
        </option>
      ))}
    </select>
  );
}

export const conditionId = (index: number, row: number): string =>
  `${fieldId(`rule-${index}`)}-if-${row}`;

/** A line for each condition: a prop, and the values for which the rule applies. */
export function RuleConditions({ spec, rule, index, offers, onChange }: RuleProps): ReactNode {
  const { when = [] } = rule;
  const homeId = fieldId(`rule-${index}`);
  const setWhen = (next: FormCondition[]): void => onChange(reshape(rule, { when: next }));
  const canRemove = when.length > 1 || !needsCondition(rule.kind);
  return when.map(({ prop, values }, row) => {
    const id = conditionId(index, row);
    const label = `Rule ${index + 1}, condition ${row + 1}`;
    const options = optionsFor(offerFor(spec, prop, offers), propAt(spec, prop).isRequired);
    const unused = options.find((value) => value !== ANY_VALUE && !values.includes(value));
    const isFull = values.length >= LIMITS.values || values.includes(ANY_VALUE);
    const onRemove = (): void => changeThenFocus(() => setWhen(when.toSpliced(row, 1)), homeId);
    return (
      <RuleLine key={row} lead={row > 0 ? "and" : rule.kind === "only" ? "only if" : "if"}>
        <Chip removal={canRemove ? { label, onRemove } : undefined}>
          <PropSelect
            id={id}
            aria-label={`${label}, prop`}
            spec={spec}
            prop={prop}
            onChange={(next) => setWhen(when.with(row, conditionOn(spec, next, offers)))}
          />
        </Chip>
        is
        <PickerRow
          id={id}
          title={label}
          noun="value"
          items={values}
          word="or"
          next={isFull ? undefined : unused}
          fewest={1}
          homeId={id}
          onChange={(next) => setWhen(when.with(row, { prop, values: next }))}
          control={(value, names, set) => (
            <ValueControl {...names} value={value} options={options} onChange={set} />
          )}
        />
      </RuleLine>
    );
  });
}
