import type { Form } from "../model";
import type { Reading } from "../read";
import type { Call } from "./calls";
import { createNamer, isAttributeName, isIdentifier } from "./names";
import { anySample, SAMPLE_TEXT, standInText, TEXT_CODE, type Value } from "./samples";

interface Entry {
  name: string;
  code: string;
  /** Any string would do, so as `children` it can be JSX text, whose type is `string`. */
  isText?: boolean;
}

export function entriesOf<Passed extends Value>(
  call: Call<Passed>,
  codeOf: (prop: string, sample: Passed) => string,
): Entry[] {
  return call.map(({ name, sample }) => ({
    name,
    code: codeOf(name, sample),
    isText: sample.code === TEXT_CODE && !sample.isLiteral,
  }));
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

export interface Trial {
  call: Call<Value>;
  /** "inline" is how the subject is usually given its props: JSX for a component, or else an object literal. */
  form: Form | "inline";
  /** How many of its first props may come in a spread, even in JSX. They must be beyond doubt. */
  spread?: number;
}

export interface Constant {
  name: string;
  type: string;
}

export const declareConstant = ({ name, type }: Constant): string =>
  `declare const ${name}: ${type};`;

/** A trial as a reader would write it. */
interface WrittenCall {
  constants: Constant[];
  /** Declares what is called, where the subject itself cannot be. */
  standIn?: string;
  statements: string;
}

/** `Button` for `ButtonProps` and `Pin` for `pin`, where that name is free. */
function standInName({ name, scope }: Reading): string {
  const stem = name.replace(/Props$/, "").replace(/^[a-z]/, (first) => first.toUpperCase());
  return /^[A-Z]\w*$/.test(stem) && !scope().declarations.has(stem) ? stem : "Component";
}

/**
 * Writes calls to `reading` with values that come from `origin`. A type in `unnameable` cannot be
 * written outside its own module, so its constants get a type that fits where it does.
 */
export function createCallWriter(
  reading: Reading,
  origin: Reading,
  unnameable: ReadonlySet<string>,
): (trial: Trial) => WrittenCall {
  const { name: subject, receiver, isValue, type } = reading;
  const scopes = [reading.scope(), origin.scope()];
  const queried = [...origin.scope().text.matchAll(/\btypeof\s+([\w$]+)/g)];
  const nameFor = createNamer([
    ...scopes.flatMap(({ declarations }) => [...declarations.keys()]),
    ...queried.flatMap(([, name]) => name ?? []),
  ]);
  const [props, given] = [nameFor("props"), nameFor("given")];
  const others =
    receiver.kind === "function"
      ? receiver.others.map((each, at) =>
          at === receiver.position ? undefined : anySample(each, reading),
        )
      : [undefined];

  type Callee = { name: string; standIn?: string };
  // A function's type, such as `FC<Props>`, needs a value before it can be called.
  const valueName =
    isValue || receiver.kind === "type"
      ? subject
      : nameFor(receiver.kind === "component" ? "Component" : "call");
  const own: Callee = {
    name: valueName,
    ...(valueName !== subject && { standIn: declareConstant({ name: valueName, type: subject }) }),
  };
  let declared: Callee | undefined;
  /** For a form in which the subject cannot be used: JSX for a type or a hook, a call for a class. */
  function sameProps(): Callee {
    if (declared) return declared;
    const name = nameFor(standInName(reading));
    const heads = receiver.kind === "type" ? [`(props: ${subject})`] : reading.signatureHeads();
    const standIn = heads.map((head) => `declare function ${name}${head}: null;`).join("\n");
    return (declared = { name, standIn });
  }

  const known = new Map<string, Constant>();
  return ({ call, form, spread = 0 }) => {
    const constants: Constant[] = [];
    const codeOf = (prop: string, sample: Value): string => {
      // The receiver's file may not declare the origin's enums.
      const text = sample.code === undefined || reading !== origin ? sample.type : undefined;
      if (text === undefined) return sample.code ?? "undefined";
      const constant = known.get(`${prop}: ${text}`) ?? {
        name: nameFor(prop),
        type: sample.of && unnameable.has(text) ? standInText(sample.of, origin.checker) : text,
      };
      known.set(`${prop}: ${text}`, constant);
      constants.push(constant);
      return constant.name;
    };
    const entries = entriesOf(call, codeOf);
    // `as const` keeps a discriminant from widening, which would reject the call for another reason.
    const suffix = call.some(({ sample }) => sample.isLiteral) ? " as const" : "";
    const variable = (some: Entry[]): string =>
      `const ${props} = ${objectLiteral(some)}${suffix};\n`;
    const written = ({ standIn }: Callee, statements: string): WrittenCall => ({
      constants,
      standIn,
      statements,
    });
    const give = (above: string, value: string, name: string): WrittenCall => {
      if (receiver.kind === "type")
        return written(own, `${above}const ${name}: ${subject} = ${value};`);
      const callee = type.getCallSignatures().length > 0 ? own : sameProps();
      const values = others.map((other) => (other ? codeOf("argument", other) : value));
      return written(callee, `${above}${callee.name}(${values.join(", ")});`);
    };

    const isComponent = receiver.kind === "component";
    if (form === "jsx" || (form === "inline" && isComponent)) {
      const callee = isComponent ? own : sameProps();
      const above = spread > 0 ? variable(entries.slice(0, spread)) : "";
      return written(callee, above + element(callee.name, entries.slice(spread), above && props));
    }
    if (form !== "variable") return give("", objectLiteral(entries), props);
    return isComponent
      ? written(own, `${variable(entries)}<${own.name} {...${props}} />;`)
      : give(variable(entries), props, given);
  };
}
