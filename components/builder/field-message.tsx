import { CircleAlert } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import type { Field, Issue, Spec } from "@/lib/props/form";
import { RichText } from "../ui/rich-text";
import type { Change } from "./use-linked-state";

/** What each part of the form is given. */
export interface FormProps {
  spec: Spec;
  issues: Issue[];
  onChange(spec: Spec, kind: Change): void;
}

/** For any box in which code is typed. */
export const CODE_INPUT = {
  autoCapitalize: "off",
  autoComplete: "off",
  autoCorrect: "off",
  spellCheck: false,
} as const;

export const fieldId = (field: Field): string => `builder-${field}`;

/** Ties a control to its message, and lets the summary of problems move the focus to it. */
export function fieldProps(
  field: Field,
  issues: Issue[],
): Pick<ComponentProps<"input">, "id" | "aria-invalid" | "aria-describedby"> {
  const id = fieldId(field);
  const isWrong = issues.some((issue) => issue.field === field);
  return isWrong ? { id, "aria-invalid": true, "aria-describedby": `${id}-message` } : { id };
}

export function FieldMessage({ field, issues }: { field: Field; issues: Issue[] }): ReactNode {
  const issue = issues.find((each) => each.field === field);
  if (!issue) return null;
  return (
    <p
      id={`${fieldId(field)}-message`}
      className="col-span-full mt-1 flex gap-1.5 text-[0.8125rem] leading-5 text-bad"
    >
      <CircleAlert aria-hidden size={14} className="mt-[3px] shrink-0" />
      <span className="min-w-0 wrap-anywhere">
        <RichText>{issue.message}</RichText>
      </span>
    </p>
  );
}
