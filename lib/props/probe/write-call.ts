import type { Form } from "../model";
import type { Target } from "../table";
import { isAttributeName, isIdentifier } from "./names";
import { SAMPLE_TEXT } from "./samples";

export interface Entry {
  name: string;
  code: string;
  /** Any string would do, so as `children` it can be JSX text, whose type is `string`. */
  isText?: boolean;
}

export interface CallNames {
  standIn: string;
  props: string;
  result: string;
}

const MAX_INLINE_LENGTH = 56;

const isLong = (parts: string[]): boolean => parts.join(", ").length > MAX_INLINE_LENGTH;

export function objectLiteral(entries: Entry[]): string {
  const parts = entries.map(({ name, code }) => {
    if (!isIdentifier(name)) return `${JSON.stringify(name)}: ${code}`;
    const isShorthand = name === code && !["true", "false", "null"].includes(code);
    return isShorthand ? name : `${name}: ${code}`;
  });
  if (parts.length === 0) return "{}";
  return isLong(parts) ? `{\n  ${parts.join(",\n  ")},\n}` : `{ ${parts.join(", ")} }`;
}

function attribute({ name, code }: Entry): string {
  if (!isAttributeName(name)) return `{...${objectLiteral([{ name, code }])}}`;
  if (code === "true") return name;
  // A JSX string knows entities but no backslash escapes.
  return /^"[^"\\&]*"$/.test(code) ? `${name}=${code}` : `${name}={${code}}`;
}

export function element(tag: string, entries: Entry[], spread?: string): string {
  const written = entries.filter(({ name }) => name !== "children").map(attribute);
  const attributes = spread ? [`{...${spread}}`, ...written] : written;
  const children = entries.find(({ name }) => name === "children");
  const isWrapped = isLong(attributes);
  const opening = isWrapped
    ? `<${tag}\n  ${attributes.join("\n  ")}\n`
    : `<${[tag, ...attributes].join(" ")}`;
  if (children === undefined) return `${opening}${isWrapped ? "" : " "}/>;`;
  return `${opening}>${children.isText ? SAMPLE_TEXT : `{${children.code}}`}</${tag}>;`;
}

export function needsStandIn(target: Target, form: Form): boolean {
  if (target.kind === "type") return form === "jsx";
  const isJsx = form === "jsx" || (form === "variable" && target.isComponent);
  return (isJsx ? target.tag : target.callee) === undefined;
}

/** The statements for one cell. The table and the cell's description both compile this text. */
export function writeCall(target: Target, entries: Entry[], form: Form, names: CallNames): string {
  const tag = (target.kind === "function" && target.tag) || names.standIn;
  if (form === "jsx") return element(tag, entries);
  const give = (value: string, name: string): string =>
    target.kind === "type"
      ? `const ${name}: ${target.type} = ${value};`
      : `${target.callee ?? names.standIn}(${value});`;
  const object = objectLiteral(entries);
  if (form === "literal") return give(object, names.props);
  // `as const` keeps `true` from widening. Arrays come as constants, so none turns readonly.
  const variable = `const ${names.props} = ${object}${entries.length > 0 ? " as const" : ""};`;
  const isSpread = target.kind === "function" && target.isComponent;
  return `${variable}\n${isSpread ? `<${tag} {...${names.props}} />;` : give(names.props, names.result)}`;
}
