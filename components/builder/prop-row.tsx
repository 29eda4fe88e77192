import { X } from "lucide-react";
import type { ReactNode } from "react";
import { canBeFlag, LIMITS, type Issue, type Prop } from "@/lib/props/form";
import { Button } from "../ui/button";
import { CODE_INPUT, FieldMessage, fieldProps } from "./field-message";

export const PROP_COLUMNS =
  "grid grid-cols-[minmax(0,1fr)_minmax(0,1fr)_auto] gap-x-1.5 sm:grid-cols-[minmax(0,1fr)_minmax(0,1.1fr)_5.25rem_2rem]";
const TICK = "flex min-h-7 cursor-pointer items-center gap-1.5 text-[0.8125rem] text-muted";

interface PropRowProps {
  prop: Prop;
  index: number;
  issues: Issue[];
  isRuled: boolean;
  onChange(prop: Prop): void;
  onRemove(): void;
}

export function PropRow({
  prop,
  index,
  issues,
  isRuled,
  onChange,
  onRemove,
}: PropRowProps): ReactNode {
  const title = `prop ${index + 1}`;
  return (
    <li className={`${PROP_COLUMNS} items-center`}>
      <input
        {...CODE_INPUT}
        {...fieldProps(`prop-${index}-name`, issues)}
        aria-label={`Name of ${title}`}
        placeholder="name"
        maxLength={LIMITS.nameLength}
        value={prop.name}
        onChange={({ target }) => onChange({ ...prop, name: target.value })}
        className="field font-mono sm:text-[0.8125rem]!"
      />
      <input
        {...CODE_INPUT}
        {...fieldProps(`prop-${index}-type`, issues)}
        aria-label={`Type of ${title}`}
        placeholder="type"
        maxLength={LIMITS.typeLength}
        value={prop.type}
        onChange={({ target }) => onChange({ ...prop, type: target.value })}
        className="field font-mono text-ellipsis sm:text-[0.8125rem]!"
      />
      <label className={`${TICK} max-sm:col-span-full max-sm:row-start-2 sm:pl-1`}>
        <input
          type="checkbox"
          aria-label={`Required, ${title}`}
          checked={prop.isRequired}
          onChange={({ target }) => onChange({ ...prop, isRequired: target.checked })}
          className="size-4 shrink-0 accent-accent"
        />
        Required
      </label>
      <Button look="quiet" size="small" icon={X} label={`Remove ${title}`} onClick={onRemove} />
      {isRuled && canBeFlag(prop) && (
        <label className={`${TICK} col-span-full sm:col-start-2`}>
          <input
            type="checkbox"
            checked={prop.isFlag}
            onChange={({ target }) => onChange({ ...prop, isFlag: target.checked })}
            className="size-4 shrink-0 accent-accent"
          />
          <span>
            Flag: <code className="inline-code">false</code> counts as not passed
            <span className="sr-only">, {title}</span>
          </span>
        </label>
      )}
      <FieldMessage field={`prop-${index}-name`} issues={issues} />
      <FieldMessage field={`prop-${index}-type`} issues={issues} />
    </li>
  );
}
