import type ts from "typescript";
import type { ProjectFiles } from "../../compiler/compiler";
import { groupBy, unique } from "../../support/lists";
import { propsIn, type DocumentedProp } from "../model";
import { completeCall, labelOf } from "../probe";
import { defaultOf, isOptional, type Reading } from "../read";
import {
  documentedRules,
  factsOf,
  symbolsOf,
  valuesOf,
  type DocumentedRule,
} from "./documented/documented-rules";
import { isFlag } from "./documented/terms";
import { isInstalledSubject, packageOf, type Prediction, type Suspicion } from "./suspicion";

const MAX_QUOTE = 240;

/** A package's comment is no fault of the component that wraps it. */
const isOwn = ({ declaration }: DocumentedRule, reading: Reading): boolean =>
  !packageOf(declaration) || isInstalledSubject(reading);

function describeProp(name: string, members: ts.Type[], reading: Reading): DocumentedProp {
  const { checker } = reading;
  const symbols = symbolsOf(members, name);
  const facts = factsOf(symbols, checker);
  const passable = symbols.filter((symbol) => valuesOf([symbol], checker).length > 0);
  const labels = unique(
    passable.map((symbol) => labelOf(checker.getTypeOfSymbol(symbol), reading)),
  );
  const written = labels.map((label) =>
    labels.length > 1 && label.includes("=>") ? `(${label})` : label,
  );
  return {
    name,
    type: isFlag(facts) ? "boolean" : (facts.isOpen ? written : facts.literals).join(" | "),
    isRequired: symbols.length === members.length && !symbols.some(isOptional),
    isFlag: isFlag(facts),
  };
}

/** A prop's comment states a rule, and the compiler accepts the call that breaks it. */
export function suspectDocumentedOnly(reading: Reading, project?: ProjectFiles): Suspicion[] {
  const members = reading.members.map(({ type }) => type);
  const defaults = new Map<string, string | undefined>();
  const inCode = (name: string): string | undefined => {
    if (!defaults.has(name)) defaults.set(name, defaultOf(name, reading, project));
    return defaults.get(name);
  };
  const rules = documentedRules(members, reading.checker, inCode).filter((rule) =>
    isOwn(rule, reading),
  );
  // Two props that exclude each other often both say so.
  const distinct = groupBy(rules, ({ requests: [request] }) => {
    const passed = Object.entries(request?.pass ?? {}).map(([name, value = "true"]) => [
      name,
      value,
    ]);
    return JSON.stringify([passed.sort(), request?.omit?.toSorted()]);
  });
  return distinct.flatMap(([{ prop, sentence, declaration, clause, requests }]): Suspicion[] => {
    const predictions = requests.flatMap((request): Prediction[] => {
      const call = completeCall(reading, request);
      return call ? [{ call, form: "inline", compiles: true }] : [];
    });
    const [example, ...controls] = predictions;
    if (!example) return [];
    const props = unique(
      [prop, ...propsIn(clause)].filter((name) => propsIn(clause).includes(name)),
    );
    const comment = sentence.length > MAX_QUOTE ? `…${sentence.slice(-MAX_QUOTE)}` : sentence;
    const { notation } = reading.receiver;
    return [
      {
        detail: { kind: "documented-only", prop, comment, clause, notation },
        props,
        documented: {
          comment,
          clause,
          props: props.map((name) => describeProp(name, members, reading)),
        },
        example,
        controls,
        at: [declaration],
      },
    ];
  });
}
