import ts from "typescript";
import type { Compiler } from "../../compiler/compiler";
import { unique } from "../../support/lists";
import { isMessage, type Analysis, type Finding, type Rule, type RulesResult } from "../model";
import { isRuled, propsOf } from "../probe";
import {
  definedPartsOf,
  flatteningsIn,
  isAny,
  isObjectType,
  isOptional,
  isPolymorphic,
  locate,
  partsOf,
  propertiesOf,
  propsTypeIn,
  propsTypeOf,
  readProps,
  receiverOf,
  runTask,
  signaturesOf,
  together,
  unresolvedBehind,
  type Reading,
  type RulesRequest,
  type Subject,
  type Task,
} from "../read";
import { confirmElementRule, confirmRule } from "../rules";
import { membersOf } from "../table";
import { documentedRules } from "./documented/documented-rules";
import { findFindings } from "./find";

/** A subject's rules and findings. All of their calls are judged in one program. */
export function* analyze(reading: Reading): Task<Analysis> {
  const known = reading.groups.filter(isRuled);
  const results = yield* together<Finding[] | Rule | undefined>([
    ...known.map((group) => confirmRule(reading, group)),
    confirmElementRule(reading),
    findFindings(reading),
  ]);
  return {
    name: reading.name,
    rules: results.flatMap((result) => (!result || Array.isArray(result) ? [] : [result])),
    findings: results.filter((result) => Array.isArray(result)).flat(),
    unconfirmed: reading.groups
      .filter(({ unresolved }) => unresolved.length > 0)
      .map((group) => ({ props: propsOf(group), types: group.unresolved })),
  };
}

function hasImpossibleProp(type: ts.Type, checker: ts.TypeChecker): boolean {
  const isImpossible = (prop: ts.Symbol): boolean =>
    !isOptional(prop) && partsOf(checker.getTypeOfSymbol(prop)).length === 0;
  return propertiesOf(type, checker).some(isImpossible);
}

function isWorthReading(props: ts.Type, checker: ts.TypeChecker): boolean {
  const [first, second] = definedPartsOf(props);
  if (second || !first) return second !== undefined;
  const parts = first.isIntersection() ? first.types : [first];
  if (parts.some(({ flags }) => flags & ts.TypeFlags.Conditional)) return true;
  if (!isObjectType(first, checker)) return false;
  return (
    flatteningsIn(first, checker).length > 0 ||
    hasImpossibleProp(first, checker) ||
    documentedRules([first], checker).length > 0
  );
}

/** Such as `Multiple extends boolean`, whose value may decide the other props. */
function isChoice(parameter: ts.Type): boolean {
  const parts = definedPartsOf(parameter.getConstraint() ?? parameter);
  return parts.length > 1 && parts.every(({ flags }) => flags & ts.TypeFlags.Literal);
}

/** False where there is surely no finding. It compiles nothing. */
export function mayHaveFindings({
  name,
  type,
  checker,
}: Pick<Subject, "name" | "type" | "checker">): boolean {
  const receiver = receiverOf({ name, type, checker, isValue: false });
  if (!receiver || receiver.kind === "type") return !!receiver && isWorthReading(type, checker);
  const types = unique(
    signaturesOf(type).flatMap((each) => propsTypeIn(each, receiver, checker) ?? []),
  );
  return types.length > 1 || types.some((props) => isWorthReading(props, checker));
}

/** False where there is surely no rule and no finding. It compiles nothing. */
export function mayHaveRules(type: ts.Type, checker: ts.TypeChecker, name = "Component"): boolean {
  const isGenericInChoice = (signature: ts.Signature): boolean =>
    isPolymorphic(signature, checker) || !!signature.typeParameters?.some(isChoice);
  return signaturesOf(type).some(isGenericInChoice) || mayHaveFindings({ name, type, checker });
}

export function computeRules(compiler: Compiler, request: RulesRequest): RulesResult {
  const located = locate(compiler, request);
  if (isMessage(located)) return located;
  const { name, type, checker } = located;
  const reading = mayHaveRules(type, checker, name) && runTask(compiler, readProps(located));
  // Where there is nothing to read, the table's message says why.
  const untyped = type
    .getCallSignatures()
    .flatMap((each) => propsTypeOf(each) ?? [])
    .filter(isAny);
  const isCalled = signaturesOf(type).length > 0;
  if (!reading && (!isCalled || untyped.length > 0)) {
    const members = isCalled
      ? membersOf(untyped, checker, `The props type of \`${name}\``)
      : membersOf([type], checker, `\`${name}\``);
    if (isMessage(members)) return members;
  }
  const analysis = reading
    ? runTask(compiler, analyze(reading))
    : { name, rules: [], findings: [], unconfirmed: [] };
  return {
    status: "rules",
    ...analysis,
    unresolved: unresolvedBehind(located.written.references, located.scope().declarations),
  };
}
