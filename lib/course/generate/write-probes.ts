import {
  anySample,
  baseCall,
  createNamer,
  declareConstant,
  element,
  entriesOf,
  objectLiteral,
  propsOf,
  type Sample,
} from "../../props/probe";
import { groupBy } from "../../support/lists";
import { isNominal } from "./carry/carry";
import { writeGivens } from "./givens";
import type { Probe } from "./probes/probe";
import type { Original } from "./original";
import { plainText } from "./type-words";

/** With more required props than this, calls spread them. */
const MAX_WRITTEN_OUT = 4;
const MAX_OVERLOADS = 8;

export interface Writer {
  /** One expression statement. */
  statement(probe: Probe): string;
  /** All that must stand ahead of these statements, for the answer at this path. */
  preamble(statements: string, answer: string): string;
}

interface Helper {
  name: string;
  text: string;
  types: string[];
}

export function createWriter({ exportName, reading, givens, generics, ruled }: Original): Writer {
  const { receiver } = reading;
  const fresh = createNamer([...reading.scope().declarations.keys(), "React", "Symbol"]);
  const [held, yours, shared] = [fresh("inVariable"), fresh("yourTypeFor"), fresh("required")];
  const helpers = new Map<string, Helper>();
  const limits = new Map<string, string>();

  function codeOf(prop: string, { code, type, of }: Sample): string {
    if (type === undefined || code === type) {
      // An enum's member needs its enum declared.
      if (code && of.symbol) limits.set(code, `typeof ${code}`);
      return code ?? "undefined";
    }
    const text = plainText(type);
    const name = helpers.get(`${prop}: ${text}`)?.name ?? fresh(prop);
    helpers.set(`${prop}: ${text}`, {
      name,
      text: declareConstant({ name, type: text }),
      types: [text],
    });
    return code?.replaceAll("$value", () => name) ?? name;
  }

  /** The type of all the props of the export of that name. */
  function propsType(name: string): string {
    if (receiver.kind === "type") return reading.name.replace(exportName, () => name);
    const slots = Array.from({ length: MAX_OVERLOADS }, (_, at) => `$${at}`);
    const overloads = slots
      .map((slot) => `(props: infer ${slot}, ...rest: never): unknown`)
      .join("; ");
    const ofClass = `typeof ${name} extends new (...all: never) => { props: infer $ } ? $ : never`;
    return `typeof ${name} extends { ${overloads} } ? ${slots.join(" | ")} : ${ofClass}`;
  }

  const inRules = ruled.flatMap(({ group }) => propsOf(group));
  const required = entriesOf(baseCall(reading, inRules), codeOf);
  const [all, valueIn] = [fresh("YourProps"), fresh("ValueIn")];
  const fixed: Helper[] = [
    { name: shared, text: `const ${shared} = ${objectLiteral(required)} as const;`, types: [] },
    {
      name: held,
      text: `/** As if the object came from a variable: nothing looks for excess props. */\ndeclare function ${held}<const Value>(value: Value): Value;`,
      types: [],
    },
    {
      name: yours,
      text: [
        `type ${all} = ${propsType(exportName)};`,
        `type ${valueIn}<Member, Key> = Member extends unknown ? Member[Key & keyof Member] : never;`,
        `/** A value of whatever type your answer gives this prop. */`,
        `declare function ${yours}<Key extends string>(prop: Key): ${valueIn}<${all}, Key>;`,
      ].join("\n"),
      types: [],
    },
  ];

  function statement({ call, form, prop, within }: Probe): string {
    if (!call) {
      const text = `${yours}(${JSON.stringify(prop)}) satisfies ${within};`;
      limits.set(text, within);
      return text;
    }
    const entries = entriesOf(call, codeOf);
    const isSpread =
      required.length > MAX_WRITTEN_OUT &&
      required.every(({ name }) => call.some((each) => each.name === name));
    const own = entries.filter(
      (entry) =>
        !isSpread || !required.some(({ name, code }) => name === entry.name && code === entry.code),
    );
    if (receiver.kind === "component" && !form)
      return element(exportName, own, isSpread ? shared : undefined);
    const literal = objectLiteral(own);
    const object = isSpread
      ? literal.replace(/^\{(\s*)/, (_, gap) => `{${gap || " "}...${shared},${gap}`)
      : literal;
    const value = form ? `${held}(${object})` : object;
    if (receiver.kind === "component") return `<${exportName} {...${value}} />;`;
    if (receiver.kind !== "function")
      return `${form ? value : `(${value})`} satisfies ${reading.name};`;
    const values = receiver.others.map((type, at) =>
      at === receiver.position ? value : codeOf("argument", anySample(type, reading)),
    );
    return `${exportName}(${values.join(", ")});`;
  }

  function preamble(statements: string, answer: string): string {
    const wordsIn = (text: string): Set<string> => new Set(text.match(/[\p{ID_Continue}$]+/gu));
    const words = wordsIn(statements);
    const text =
      statements + (words.has(shared) ? required.map(({ code }) => ` ${code}`).join("") : "");
    const reached = wordsIn(text);
    const used = [...helpers.values(), ...fixed].filter(({ name }) => reached.has(name));
    const needed = givens([
      ...generics.parameters.map(({ argument }) => argument),
      ...used.flatMap(({ types }) => types),
      ...[...limits].flatMap(([code, type]) => (text.includes(code) ? [type] : [])),
    ]);
    const [theirs, copied] = [true, false].map((is) =>
      needed.filter((each) => isNominal(each.text) === is),
    );
    const imports = [exportName, ...(theirs ?? []).map(({ name }) => name)].map(
      (name) => `import { ${name} } from "${answer}";`,
    );
    return `${[...writeGivens(copied ?? [], imports), used.map((each) => each.text).join("\n")].join("\n\n").trimEnd()}\n`;
  }

  return { statement, preamble };
}

/** The text of `cases.tsx`. */
export function writeCases(writer: Writer, probes: Probe[]): string {
  const cases = groupBy(probes, ({ expectation, title }) => expectation + title).map((alike) => {
    const [{ expectation, title }] = alike;
    const marker = `// must ${expectation === "compile" ? "compile" : "be rejected"}: ${title.replace(/\s+/g, " ")}`;
    return [marker, ...alike.map(writer.statement)].join("\n");
  });
  const body = cases.join("\n\n");
  return `${writer.preamble(body, "./answer")}\n${body}\n`;
}
