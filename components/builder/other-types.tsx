import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/props/form";
import { Disclosure } from "../ui/disclosure";
import { CODE_INPUT, FieldMessage, fieldProps, type FormProps } from "./field-message";

export function OtherTypes({ spec, issues, onChange }: FormProps): ReactNode {
  // It opens for text from a link or a paste, and does not shut on a reader who clears it.
  const [wasUsed, setUsed] = useState(false);
  if (spec.declarations !== "" && !wasUsed) setUsed(true);
  return (
    <Disclosure
      open={wasUsed}
      summary="Other types"
      className="mt-3"
      summaryClassName="text-[0.8125rem] font-medium text-muted"
    >
      <label className="mt-1 block text-[0.8125rem] leading-5 text-muted">
        Your own types that the props use. React’s are imported for you.
        <textarea
          {...CODE_INPUT}
          {...fieldProps("declarations", issues)}
          rows={3}
          maxLength={LIMITS.declarationsLength}
          placeholder={'type Size = "small" | "large";'}
          value={spec.declarations}
          onChange={({ target }) => onChange({ ...spec, declarations: target.value }, "edit")}
          className="field mt-1.5 block w-full font-mono text-ink sm:text-[0.8125rem]!"
        />
      </label>
      <FieldMessage field="declarations" issues={issues} />
    </Disclosure>
  );
}
