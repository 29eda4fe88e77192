import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { blankProp, LIMITS, removeProp, ruledBy } from "@/lib/props/form";
import { Button } from "../ui/button";
import { CODE_INPUT, fieldId, FieldMessage, fieldProps, type FormProps } from "./field-message";
import { changeThenFocus } from "./focus";
import { OtherTypes } from "./other-types";
import { PasteBox } from "./paste-box";
import { PROP_COLUMNS, PropRow } from "./prop-row";

const ADD_ID = "builder-add-prop";

export function PropsForm(form: FormProps): ReactNode {
  const { spec, issues, onChange } = form;
  const { props } = spec;
  const ruled = ruledBy(spec.rules);
  const isFull = props.length >= LIMITS.props;
  const add = (): void =>
    changeThenFocus(
      () => onChange({ ...spec, props: [...props, blankProp()] }, "edit"),
      fieldId(`prop-${props.length}-name`),
    );
  return (
    <section aria-labelledby="builder-props">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <h2 id="builder-props" className="text-lg font-semibold">
          Props
        </h2>
        <label className="flex items-center gap-2 text-[0.8125rem] text-muted">
          Component
          <input
            {...CODE_INPUT}
            {...fieldProps("name", issues)}
            maxLength={LIMITS.nameLength}
            value={spec.name}
            onChange={({ target }) => onChange({ ...spec, name: target.value }, "edit")}
            className="field w-40 font-mono text-ink sm:text-[0.8125rem]!"
          />
        </label>
      </div>
      <FieldMessage field="name" issues={issues} />
      <div aria-hidden className={`${PROP_COLUMNS} eyebrow mt-3 mb-1.5`}>
        <span>Name</span>
        <span>Type</span>
        <span className="w-8" />
      </div>
      <ul className="grid gap-1.5">
        {props.map((prop, index) => (
          <PropRow
            key={index}
            prop={prop}
            index={index}
            issues={issues}
            isRuled={ruled.includes(index)}
            onChange={(next) => onChange({ ...spec, props: props.with(index, next) }, "edit")}
            onRemove={() =>
              changeThenFocus(() => onChange(removeProp(spec, index), "step"), ADD_ID)
            }
          />
        ))}
      </ul>
      <PasteBox {...form}>
        <Button id={ADD_ID} size="small" icon={Plus} disabled={isFull} onClick={add}>
          {isFull ? `The limit is ${LIMITS.props} props` : "Add a prop"}
        </Button>
      </PasteBox>
      <OtherTypes {...form} />
    </section>
  );
}
