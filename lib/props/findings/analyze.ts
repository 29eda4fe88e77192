import ts from "typescript";
import { isLibraryFile, type Compiler, type ProjectFiles } from "../../compiler/compiler";
import { unique } from "../../support/lists";
import { isMessage, type Analysis, type RulesResult } from "../model";
import { isRuled, propGroups } from "../probe";
import {
  both,
  definedPartsOf,
  flatteningsIn,
  isObjectType,
  isOptional,
  isPolymorphic,
  locate,
  partsOf,
  propertiesOf,
  propsTypeIn,
  readProps,
  receiverOf,
  runTask,
  signaturesOf,
  unresolvedBehind,
  type Reading,
  type RulesRequest,
  type Subject,
  type Task,
} from "../read";
import { findRules } from "../rules";
import { documentedRules } from "./documented/documented-rules";
import { findFindings } from "./find";

/** A subject's rules and findings. All of their calls are judged in one program. */
export function* analyze(reading: Reading, project?: ProjectFiles): Task<Analysis> {
  const [found, all] = yield* both(findRules(reading), findFindings(reading, project));
  const findings = all.filter(({ silencedBy }) => !silencedBy);
  const silenced = all.filter(({ silencedBy }) => silencedBy);
  return { name: reading.name, ...found, findings, ...(silenced.length > 0 && { silenced }) };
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

/** False where the type surely has no finding. It compiles nothing. */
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

/** False where the type surely has no rule and no finding. It compiles nothing. */
export function mayHaveRules(type: ts.Type, checker: ts.TypeChecker, name = "Component"): boolean {
  const isGenericInChoice = (signature: ts.Signature): boolean =>
    isPolymorphic(signature, checker) || !!signature.typeParameters?.some(isChoice);
  return signaturesOf(type).some(isGenericInChoice) || mayHaveFindings({ name, type, checker });
}

/** Each free prop at least doubles a table. */
const MAX_FREE_PROPS = 2;

function chooseTableProps(reading: Reading, { rules, findings }: Analysis): string[] | undefined {
  const { members, checker } = reading;
  const grouped = propGroups(reading)
    .filter(isRuled)
    .flatMap(({ keys }) => keys.map(({ name }) => name));
  const ruled = unique([...grouped, ...findings.flatMap(({ props }) => props)]);
  const free = members
    .slice(0, 1)
    .flatMap(({ type }) => propertiesOf(type, checker))
    .filter((prop) => isOptional(prop) && !ruled.includes(prop.name))
    .filter(
      ({ declarations = [] }) =>
        !declarations.some((node) => isLibraryFile(node.getSourceFile().fileName)),
    );
  return rules.length + findings.length > 0 && ruled.length > 0 && free.length > MAX_FREE_PROPS
    ? ruled
    : undefined;
}

export function computeRules(compiler: Compiler, request: RulesRequest): RulesResult {
  const located = locate(compiler, request);
  if (isMessage(located)) return located;
  const reading = runTask(compiler, readProps(located));
  // A function that takes no object simply has no rules. `any` is worth a word.
  if (isMessage(reading) && (reading.reason === "any" || signaturesOf(located.type).length === 0))
    return reading;
  const analysis = isMessage(reading)
    ? { name: located.name, rules: [], findings: [], unconfirmed: [] }
    : runTask(compiler, analyze(reading, compiler.project));
  return {
    status: "rules",
    ...analysis,
    tableProps: isMessage(reading) ? undefined : chooseTableProps(reading, analysis),
    unresolved: unresolvedBehind(located.written.references, located.scope().declarations),
  };
}
