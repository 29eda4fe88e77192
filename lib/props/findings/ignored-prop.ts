import ts from "typescript";
import type { ProjectFiles } from "../../compiler/compiler";
import { groupBy, unique } from "../../support/lists";
import { lessonOn, propsIn, type Clause, type Evidence, type RuleLesson } from "../model";
import { completeCall, type CallRequest } from "../probe";
import {
  bodyRules,
  definedPartsOf,
  evidenceAt,
  isOff,
  isUnit,
  literalOf,
  reveal,
  slotOf,
  symbolOfSubject,
  type BodyRule,
  type Reading,
} from "../read";
import { bodyClauses, type BodyClause } from "./body-clauses";
import type { Suspicion } from "./suspicion";

const MAX_EVIDENCE = 8;
const MAX_QUOTED_CHECK = 60;

/** A call that breaks the rule. A value that is written out shows more than a default does. */
function wrongCall({ prop, gates, isMissing }: BodyRule): CallRequest {
  const request: Required<CallRequest> = isMissing
    ? { pass: {}, omit: [prop.name] }
    : { pass: { [prop.name]: prop.isFlag ? "true" : undefined }, omit: [] };
  for (const gate of gates) {
    const { breaking } = gate;
    const isPlain = breaking.some(({ kind }) => kind === "absent");
    const state =
      breaking.find((each) => each.literal && !isOff(each)) ?? (isPlain ? undefined : breaking[0]);
    if (state) request.pass[gate.prop.name] = state.literal;
    else request.omit.push(gate.prop.name);
  }
  return request;
}

/** Whether some member seems to take the call. If none does, the type has the rule already. */
function mayCompile(
  { pass, omit = [] }: CallRequest,
  { members, file, checker }: Reading,
): boolean {
  return members.some(({ type }) => {
    const slots = (name: string): ReturnType<typeof slotOf> => slotOf(type, name, file, checker);
    const takes = ([name, literal]: [string, string | undefined], at: number): boolean => {
      const slot = slots(name);
      if (!slot || slot.need === "forbidden") return !slot && at > 0;
      const isIt = (part: ts.Type): boolean =>
        !isUnit(part) || literalOf(part, checker) === literal;
      return literal === undefined || definedPartsOf(slot.type).some(isIt);
    };
    return (
      Object.entries(pass).every(takes) && omit.every((name) => slots(name)?.need !== "required")
    );
  });
}

function lessonFor(clause: Clause, { prop, gates }: BodyRule): RuleLesson {
  if (clause.when?.some(({ values }) => values.some((each) => !/^(true|false)$/.test(each))))
    return "discriminant";
  if (clause.kind === "at-least-one") return "counting-rules";
  if (clause.kind !== "at-most-one" && clause.kind !== "excludes") return "dependent-props";
  return prop.isFlag && gates.every((gate) => gate.prop.isFlag) ? "boolean-flags" : "never-padding";
}

/** A check as its author would name it, and the code that runs only if it passes. */
function readCheck(node: ts.Node): { text: string; inside?: ts.Node } {
  const { parent } = node;
  const written = reveal(node.getText()).replace(/\s+/g, " ");
  if (written.length > MAX_QUOTED_CHECK) return { text: "" };
  if (ts.isIfStatement(parent)) return { text: `if (${written})`, inside: parent.thenStatement };
  if (ts.isSwitchStatement(parent)) return { text: `switch (${written})` };
  if (ts.isConditionalExpression(parent)) return { text: `${written} ? … : …`, inside: parent };
  return ts.isBinaryExpression(parent)
    ? { text: `${written} ${parent.operatorToken.getText()} …`, inside: parent.right }
    : { text: written };
}

/** The check to quote: one that every read is inside, or else the first whole statement's. */
function quoteCheck(
  checks: ts.Node[],
  places: ts.Node[],
): { node: ts.Node; text: string; isAround: boolean } | undefined {
  const quotes = checks.map((node) => {
    const { text, inside } = readCheck(node);
    const isAround = places.every((place) => ts.findAncestor(place, (each) => each === inside));
    return { node, text, isAround };
  });
  const merit = ({ node, isAround }: (typeof quotes)[number]): number =>
    Number(isAround) * 2 + Number(ts.isStatement(node.parent));
  return quotes.sort(
    (a, b) => merit(b) - merit(a) || a.node.pos - b.node.pos || b.node.end - a.node.end,
  )[0];
}

function suspect(found: BodyClause, reading: Reading, project?: ProjectFiles): Suspicion[] {
  const { clause, rules, subjects, when } = found;
  const [first] = rules;
  const call = completeCall(reading, wrongCall(first));
  if (!call) return [];
  const linesOf = (nodes: ts.Node[]): Evidence[] =>
    groupBy(
      nodes.map((node) => evidenceAt(node, reading, project)),
      ({ file, line }) => `${file}:${line}`,
    )
      .map(([each]) => each)
      .sort((a, b) => (a.file ?? "").localeCompare(b.file ?? "") || a.line - b.line);
  const proofs = rules.map((rule) => ({ rule, ...rule.prove() }));
  const shown = proofs.filter(
    ({ rule }) => subjects.includes(rule.prop.name) && rule.gates[0]?.prop === first.gates[0]?.prop,
  );
  const places = shown.flatMap((proof) => proof.places);
  const check = quoteCheck(unique(shown.flatMap((proof) => proof.checks)), places);
  const placeOf = ({ file, line }: Evidence): Omit<Evidence, "text"> =>
    file === project?.nameOf(reading.source) ? { line } : { file, line };
  return [
    {
      detail: {
        kind: "ignored-prop",
        effect: first.effect,
        props: subjects,
        isMissing: !!first.isMissing,
        when,
        places: linesOf(places).map(placeOf),
        check: check && {
          ...placeOf(evidenceAt(check.node, reading, project)),
          text: check.text,
          isAround: check.isAround,
        },
        clause,
        notation: reading.receiver.notation,
      },
      props: propsIn(clause),
      clause,
      lesson: lessonOn(lessonFor(clause, first)),
      evidence: linesOf(proofs.flatMap((proof) => [...proof.checks, ...proof.places])).slice(
        0,
        MAX_EVIDENCE,
      ),
      example: { call, form: "inline", compiles: true },
      at: first.prop.declarations,
    },
  ];
}

/** The body ignores a prop, warns or throws in some combination, and that combination compiles. */
export function suspectIgnoredProps(reading: Reading, project?: ProjectFiles): Suspicion[] {
  if (reading.receiver.kind !== "component") return [];
  const rules = bodyRules(symbolOfSubject(reading), reading, project).filter((rule) =>
    mayCompile(wrongCall(rule), reading),
  );
  return bodyClauses(rules).flatMap((found) => suspect(found, reading, project));
}
