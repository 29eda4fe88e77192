// The type that would enforce one rule. It parses text, and never starts a program.
import ts from "typescript";
import { quote, typeTexts, type Literal, type Prop, type Spec, type TypeFacts } from "../form";
import { propsIn, type Clause } from "../model";
import { checkRules } from "./check-rules";
import { checkValues } from "./check-values";
import { fromClause } from "./clauses";
import { buildModel } from "./model";
import { writeNeverPadding } from "./patterns/never-padding";
import { writtenParts } from "./type-source";

function literalsOf(node: ts.TypeNode): Literal[] {
  const simple = (value: Literal["value"]): Literal => ({ code: String(value), value });
  if (node.kind === ts.SyntaxKind.BooleanKeyword) return [true, false].map(simple);
  if (!ts.isLiteralTypeNode(node)) return [];
  const { literal } = node;
  if (ts.isStringLiteralLike(literal)) return [{ code: quote(literal.text), value: literal.text }];
  const text = literal.getText();
  if (["true", "false", "null"].includes(text))
    return [simple(text === "null" ? null : text === "true")];
  return Number.isFinite(Number(text)) ? [simple(Number(text))] : [];
}

/** What can be told of a type from how it is written. */
function factsAsWritten(type: string): TypeFacts {
  const parts = writtenParts(type).filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
  return {
    type,
    sample: type,
    literals: parts.flatMap(literalsOf),
    kinds: parts.every((part) => literalsOf(part).length > 0) ? [] : "any",
    takesAnyString: parts.some(({ kind }) => kind === ts.SyntaxKind.StringKeyword),
    takesAnyNumber: parts.some(({ kind }) => kind === ts.SyntaxKind.NumberKeyword),
    fits: [type],
  };
}

export interface Enforcement {
  /** Declares and exports `NameProps`, padded with `never`. */
  source: string;
  /** What a link to the builder should hold. */
  spec: Spec;
}

/**
 * A prop whose value the clause names must have its values written out, as in `"a" | "b"`.
 * `undefined` if no type can keep the clause, or the builder would refuse it.
 */
export function enforce(name: string, props: Prop[], clause: Clause): Enforcement | undefined {
  const names = props.map((prop) => prop.name);
  const rule = propsIn(clause).every((prop) => names.includes(prop)) && fromClause(names, clause);
  // To the builder, a flag that is left out is `false`, so it cannot write one whose default is `true`.
  const isOnByDefault = clause.when?.some(
    ({ values, orAbsent }) => orAbsent && values.join() === "true",
  );
  if (!rule || isOnByDefault) return undefined;
  const given: Spec = { name, props, rules: [rule], declarations: "" };
  const { spec, issues } = checkValues({ ...given, facts: typeTexts(given).map(factsAsWritten) });
  if (issues.length > 0 || checkRules(spec).length > 0) return undefined;
  const model = buildModel(spec, []);
  const { source } = writeNeverPadding(model);
  return source === undefined || model.inseparable ? undefined : { source, spec: given };
}
