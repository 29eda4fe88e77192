// Pages import this file, so it must not import the compiler.
import { groupBy } from "../../support/lists";
import type { Clause, Rule } from "../model/rules";
import { describeClause, describeCondition, type Voice } from "../messages/rules";
import { allOf, asSentence, code, isOrAre, type Notation } from "../messages/words";

const MAX_TYPE_LENGTH = 72;

function shortType(type: string, { isExhaustive }: Voice): string {
  return isExhaustive || type.length <= MAX_TYPE_LENGTH
    ? type
    : `${type.slice(0, MAX_TYPE_LENGTH - 1)}…`;
}

const shortened = (clause: Clause, voice: Voice): Clause =>
  clause.kind === "typed" ? { ...clause, type: shortType(clause.type, voice) } : clause;

const bare = (clause: Clause, voice: Voice): string =>
  describeClause({ ...shortened(clause, voice), when: undefined }, voice);

/** Props of one type are named together, and so is a prop that is both required and typed. */
function statements(clauses: Clause[], voice: Voice): string[] {
  const { mark = code } = voice;
  const required = clauses.flatMap((each) => (each.kind === "required" ? each.props : []));
  const typed = clauses.flatMap((each) => (each.kind === "typed" ? [each] : []));
  const types = groupBy(typed, ({ prop, type }) =>
    required.includes(prop) ? prop : ` ${type}`,
  ).map((alike) => {
    const verb = required.includes(alike[0].prop) ? "is a required" : isOrAre(alike);
    return `${allOf(alike.map(({ prop }) => mark(prop)))} ${verb} ${mark(shortType(alike[0].type, voice))}`;
  });
  const others = clauses.flatMap((clause) => {
    if (clause.kind !== "required") return clause.kind === "typed" ? [] : [bare(clause, voice)];
    const props = clause.props.filter((name) => !typed.some(({ prop }) => prop === name));
    return props.length > 0 ? [bare({ ...clause, props }, voice)] : [];
  });
  return [...types, ...others];
}

/** Statements that hold an "and" of their own need a comma between them. */
function joinStatements(texts: string[]): string {
  const isCrowded = texts.length > 1 && texts.some((text) => text.includes(" and "));
  return isCrowded ? `${texts.slice(0, -1).join(", ")}, and ${texts.at(-1)}` : allOf(texts);
}

/** A rule's clauses as sentences. What holds under one condition is said in one breath. */
export function describeRule(clauses: Clause[], voice: Voice = {}): string[] {
  const isStatement = ({ kind, when }: Clause): boolean =>
    !!when && ["required", "forbidden", "typed", "only"].includes(kind);
  const propsOf = (clause: Clause): string => ("props" in clause ? clause.props.join() : "");

  return groupBy(clauses, (clause) =>
    isStatement(clause) ? JSON.stringify(clause.when) : clause,
  ).flatMap((alike) => {
    const [first] = alike;
    if (alike.length === 1) return [asSentence(describeClause(shortened(first, voice), voice))];
    const when = allOf((first.when ?? []).map((each) => describeCondition(each, voice)));
    const only = alike.find(({ kind }) => kind === "only");
    const twin =
      only && alike.find((each) => each.kind === "required" && propsOf(each) === propsOf(only));
    const rest = alike.filter((each) => each !== only && each !== twin);
    const last = twin
      ? `${bare(twin, voice)} ${when}, and not allowed otherwise`
      : only && describeClause(only, voice);
    return [
      ...(rest.length > 0 ? [`${when}, ${joinStatements(statements(rest, voice))}`] : []),
      ...(last ? [last] : []),
    ].map(asSentence);
  });
}

export function wordRule(
  clauses: Clause[],
  notation: Notation,
  assumed: string[] = [],
): Pick<Rule, "sentence" | "sentences"> {
  const sentences = describeRule(clauses, { notation });
  if (assumed.length > 0) sentences.push(`That is with ${allOf(assumed.map(code))} left out.`);
  return { sentence: sentences.join(" "), sentences };
}
