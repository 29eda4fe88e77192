import ts from "typescript";
import type { Reading } from "../read";
import type { Call } from "./calls";
import { createNamer } from "./names";
import { anySample, standInText, TEXT_CODE, type Sample } from "./samples";
import { element, objectLiteral, type Entry } from "./write-call";

export type TrialForm = "inline" | "variable";

export interface Trial {
  call: Call;
  form: TrialForm;
  /** How many of its first props may come in a spread, even inline. They must be beyond doubt. */
  spread?: number;
}

/** A trial as a reader would write it. Trials share their declarations. */
export interface WrittenTrial {
  declarations: string[];
  statements: string;
}

/** `unnameable` holds the declarations that failed before, which get a stand-in for their type. */
export function writeTrials(
  reading: Reading,
  trials: Trial[],
  unnameable: ReadonlySet<string>,
): WrittenTrial[] {
  const { name: subject, receiver, isValue, checker } = reading;
  const nameFor = createNamer(reading.scope().declarations.keys());
  const [props, given] = [nameFor("props"), nameFor("given")];
  const needsValue = !isValue && receiver.kind !== "type";
  const callee = needsValue
    ? nameFor(receiver.kind === "component" ? "Component" : "call")
    : subject;
  const others =
    receiver.kind === "function"
      ? receiver.others.map((type, at) =>
          at === receiver.position ? undefined : anySample(type, reading),
        )
      : [];
  const constants = new Map<string, string>();

  return trials.map(({ call, form, spread = 0 }) => {
    const declarations = needsValue ? [`declare const ${callee}: ${subject};`] : [];
    const codeOf = (wish: string, { code, type, of }: Sample): string => {
      if (code !== undefined) return code;
      const name = constants.get(`${wish}: ${type}`) ?? nameFor(wish);
      constants.set(`${wish}: ${type}`, name);
      const declare = (text = ""): string => `declare const ${name}: ${text};`;
      declarations.push(declare(unnameable.has(declare(type)) ? standInText(of, checker) : type));
      return name;
    };
    const entries = call.map(({ name, sample }): Entry => ({
      name,
      code: codeOf(name, sample),
      isText: sample.code === TEXT_CODE && !sample.isLiteral,
    }));
    const give = (value: string, name: string): string =>
      receiver.kind === "type"
        ? `const ${name}: ${subject} = ${value};`
        : `${callee}(${others.map((other) => (other ? codeOf("argument", other) : value)).join(", ")});`;
    const object = objectLiteral(entries);
    // `as const` keeps a tag from widening, which would reject the call for another reason.
    const suffix = call.some(({ sample }) => sample.isLiteral && sample.code) ? " as const" : "";
    if (form === "inline") {
      if (receiver.kind !== "component") return { declarations, statements: give(object, props) };
      if (spread === 0) return { declarations, statements: element(callee, entries) };
      const shared = `const ${props} = ${objectLiteral(entries.slice(0, spread))}${suffix};`;
      return {
        declarations,
        statements: `${shared}\n${element(callee, entries.slice(spread), props)}`,
      };
    }
    const use = receiver.kind === "component" ? `<${callee} {...${props}} />;` : give(props, given);
    return { declarations, statements: `const ${props} = ${object}${suffix};\n${use}` };
  });
}

/** In a file without semicolons, a line that starts with `<` would continue the one before. */
export function endsOpen({ statements }: ts.SourceFile): boolean {
  const last = statements.at(-1);
  if (
    !last ||
    ts.isFunctionDeclaration(last) ||
    ts.isClassDeclaration(last) ||
    ts.isInterfaceDeclaration(last)
  ) {
    return !!last && !/[;}]$/.test(last.getText());
  }
  return !last.getText().endsWith(";");
}
