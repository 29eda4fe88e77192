import type { Prop, Spec } from "./spec";

const optional = (name: string, type: string): Prop => ({
  name,
  type,
  isRequired: false,
  isFlag: false,
});
const required = (name: string, type: string): Prop => ({
  ...optional(name, type),
  isRequired: true,
});
const flag = (name: string): Prop => ({ ...optional(name, "boolean"), isFlag: true });

export const blankProp = (): Prop => optional("", "string");

export const BLANK: Spec = {
  name: "Widget",
  props: [blankProp(), blankProp()],
  rules: [],
  declarations: "",
};

export const FIRST_EXAMPLE: Spec = {
  name: "Dialog",
  props: [
    required("children", "ReactNode"),
    optional("aria-label", "string"),
    optional("aria-labelledby", "string"),
    optional("open", "boolean"),
    optional("onClose", "() => void"),
  ],
  rules: [
    { kind: "exactly-one", choices: [[1], [2]] },
    { kind: "all-or-none", props: [3, 4] },
  ],
  declarations: "",
};

export const EXAMPLES: Spec[] = [
  FIRST_EXAMPLE,
  {
    name: "Button",
    props: [required("children", "ReactNode"), flag("primary"), flag("secondary"), flag("danger")],
    rules: [{ kind: "at-most-one", choices: [[1], [2], [3]] }],
    declarations: "",
  },
  {
    name: "MenuItem",
    props: [
      required("label", "string"),
      optional("href", "string"),
      optional("target", '"_blank" | "_self"'),
      optional("onSelect", "() => void"),
    ],
    rules: [
      { kind: "exactly-one", choices: [[1], [3]] },
      { kind: "requires", props: [2], needs: [1] },
    ],
    declarations: "",
  },
  {
    name: "TextField",
    props: [
      required("label", "string"),
      optional("value", "string"),
      optional("onChange", "(value: string) => void"),
      optional("defaultValue", "string"),
    ],
    rules: [{ kind: "at-most-one", choices: [[1, 2], [3]] }],
    declarations: "",
  },
  {
    name: "Alert",
    props: [
      required("message", "string"),
      optional("tone", '"info" | "warning" | "error"'),
      optional("onRetry", "() => void"),
    ],
    rules: [{ kind: "required", props: [2], when: [{ prop: 1, values: ['"error"'] }] }],
    declarations: "",
  },
];
