// Whether the project itself already makes a finding's wrong call. If so, the type may be right.
import ts from "typescript";
import type { ProjectFiles } from "../../compiler/compiler";
import { lineAt } from "../../compiler/syntax";
import { satisfies, type Passed, type Place } from "../model";
import { callersOf, symbolOfSubject, isAny, literalOf, partsOf, type Reading } from "../read";
import type { Suspicion } from "./suspicion";

const UNKNOWN = Symbol();
/** A value that is surely there, and is no literal. */
const SOME_VALUE = "";

/** A literal's source text, or nothing for a prop that is omitted or off. */
function valueOf(
  caller: ts.JsxOpeningLikeElement,
  prop: string,
  checker: ts.TypeChecker,
): string | undefined | typeof UNKNOWN {
  const { properties } = caller.attributes;
  const at = properties.findIndex((each) => each.name?.getText() === prop);
  if (properties.slice(at + 1).some(ts.isJsxSpreadAttribute)) return UNKNOWN;
  const attribute = properties[at];
  if (!attribute)
    return prop === "children" && ts.isJsxOpeningElement(caller) ? UNKNOWN : undefined;
  const written = ts.isJsxAttribute(attribute) ? attribute.initializer : undefined;
  if (!written) return "true";
  if (ts.isStringLiteral(written)) return JSON.stringify(written.text);
  const parts = partsOf(checker.getTypeAtLocation(written));
  const literals = parts.map((part) => literalOf(part, checker));
  const isOff = (literal?: string): boolean => /^(false|null|undefined)$/.test(literal ?? "");
  if (parts.some(isAny) || literals.some(isOff)) return UNKNOWN;
  return (parts.length === 1 && literals[0]) || SOME_VALUE;
}

/** The calls that surely pass the finding's props as its example does, or that break its clause. */
export function findRealCalls(
  reading: Reading,
  { example, props, clause, documented }: Suspicion,
  project: ProjectFiles,
): Place[] {
  if (!example.compiles || example.form !== "inline" || reading.receiver.kind !== "component")
    return [];
  const rule = clause ?? documented?.clause;
  const isWrong = (passed: Passed): boolean => {
    if (!rule) {
      return props.every((prop) => {
        const sample = example.call.find(({ name }) => name === prop)?.sample;
        return sample?.isLiteral
          ? passed.get(prop) === sample.label
          : passed.has(prop) === !!sample;
      });
    }
    const isDecided = (rule.when ?? []).every(
      ({ prop, values }) => values.length === 0 || passed.get(prop) !== SOME_VALUE,
    );
    return isDecided && !satisfies(rule, passed);
  };
  return callersOf(symbolOfSubject(reading), reading, project).flatMap((caller) => {
    const passed = new Map<string, string>();
    for (const prop of props) {
      const value = valueOf(caller, prop, reading.checker);
      if (value === UNKNOWN) return [];
      if (value !== undefined) passed.set(prop, value);
    }
    const file = caller.getSourceFile();
    return isWrong(passed)
      ? [{ file: project.nameOf(file), line: lineAt(file, caller.getStart()) }]
      : [];
  });
}
