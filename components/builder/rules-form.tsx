import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { addRule, LIMITS, ruledBy, type ValueOffer } from "@/lib/props/form";
import { Button } from "../ui/button";
import { RichText } from "../ui/rich-text";
import { fieldId, type FormProps } from "./field-message";
import { changeThenFocus } from "./focus";
import { RuleCard } from "./rule-card";

const ADD_ID = "builder-add-rule";

export function RulesForm({
  spec,
  issues,
  offers,
  onChange,
}: FormProps & { offers: ValueOffer[] }): ReactNode {
  const { rules } = spec;
  const obstacle =
    (rules.length >= LIMITS.rules && `The limit is ${LIMITS.rules} rules`) ||
    (spec.props.length < 2 && "A rule needs two props");
  const add = (): void =>
    changeThenFocus(() => onChange(addRule(spec), "edit"), fieldId(`rule-${rules.length}`));
  const remove = (index: number): void =>
    changeThenFocus(() => onChange({ ...spec, rules: rules.toSpliced(index, 1) }, "step"), ADD_ID);
  return (
    <section aria-labelledby="builder-rules">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 id="builder-rules" className="text-lg font-semibold">
          Rules
        </h2>
        <p className="text-[0.8125rem] text-muted tabular-nums">
          Props in rules: {ruledBy(rules).length} of at most {LIMITS.ruledProps}
        </p>
      </div>
      <ul className="mt-3 grid grid-cols-1 gap-2.5 empty:hidden">
        {rules.map((rule, index) => (
          <RuleCard
            key={index}
            spec={spec}
            rule={rule}
            index={index}
            issues={issues}
            offers={offers}
            onChange={(next) => onChange({ ...spec, rules: rules.with(index, next) }, "edit")}
            onRemove={() => remove(index)}
          />
        ))}
      </ul>
      <Button
        id={ADD_ID}
        size="small"
        icon={Plus}
        className="mt-3"
        disabled={!!obstacle}
        onClick={add}
      >
        {obstacle || "Add a rule"}
      </Button>
      <p className="mt-3 text-[0.8125rem] leading-5 text-muted">
        <RichText>
          A prop counts as passed unless it is `undefined`. If a choice has several props, a caller
          must pass all of them or none.
        </RichText>
      </p>
    </section>
  );
}
