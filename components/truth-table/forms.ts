import type { Form } from "@/lib/props/model";

export const FORM_LABELS: Record<Form, { short: string; long: string }> = {
  literal: { short: "Literal", long: "as an object literal" },
  jsx: { short: "JSX", long: "as JSX attributes" },
  variable: { short: "Variable", long: "through a variable" },
};

export const verdictWord = (compiles: boolean): string => (compiles ? "Compiles" : "Rejected");
