import type ts from "typescript";
import { isLibraryFile, type Compiler } from "../../../compiler/compiler";
import { groupBy, unique } from "../../../support/lists";
import { plural } from "../../../support/text/plural";
import { LIMITS, namesOf, replaceProps, ruledBy, type FormRule, type Spec } from "../../form";
import { allOf, capitalize, code, describeClause, fewOf } from "../../messages";
import { propsIn, type Analysis, type Clause, type Progress } from "../../model";
import { propGroups, propsOf } from "../../probe";
import {
  isOptional,
  propertiesOf,
  reveal,
  runTask,
  signaturesOf,
  unresolvedBehind,
  unresolvedIn,
  type Reading,
} from "../../read";
import { findRules } from "../../rules";
import { checkRules } from "../check-rules";
import { checkTypes } from "../check-types";
import { checkValues } from "../check-values";
import { describeRule, fromClause } from "../clauses";
import { INSTANCE } from "./pasted-source";
import { asWritten, readProp } from "./read-prop";
import { checkRoundTrip, type RoundTrip } from "./round-trip";
import { withStandIns, type StandIn } from "./stand-ins";

/** In its words, code stands between backticks. `spec.name` is empty if the paste suggests none. */
export type Pasted =
  | { status: "read"; spec: Spec; summary: string; omissions: string[]; roundTrip?: RoundTrip }
  | { status: "unreadable"; message: string };

export const unreadable = (message: string): Pasted => ({ status: "unreadable", message });

function findExcess({ props, declarations, ...spec }: Spec): string | undefined {
  if (props.length > LIMITS.props) {
    return `It has ${props.length} props, and the limit is ${LIMITS.props}. Paste only those that your rules are about.`;
  }
  const long = props.find(
    ({ name, type }) => name.length > LIMITS.nameLength || type.length > LIMITS.typeLength,
  );
  if (long) return `The name or type of ${code(long.name.slice(0, 30))} is too long. Shorten it.`;
  const hasLongType = spec.rules.some(
    (rule) => "type" in rule && rule.type.length > LIMITS.typeLength,
  );
  if (declarations.length <= LIMITS.declarationsLength && !hasLongType) return undefined;
  return "The types that its props use are too long. Paste shorter stand-ins for them.";
}

/** No call can do without a required prop, so that counts as the reader's own wherever it is from. */
function ownProps(members: ts.Symbol[][]): string[] {
  return groupBy(members.flat(), ({ name }) => name).flatMap((symbols) => {
    const nodes = symbols.flatMap(({ declarations = [] }) => declarations);
    const isInherited =
      nodes.length > 0 && nodes.every((node) => isLibraryFile(node.getSourceFile().fileName));
    return isInherited && symbols.every(isOptional) ? [] : symbols[0].name;
  });
}

/** Fills in a spec from what the model reads, and says what it could not hold. */
export function* carryOver(
  compiler: Compiler,
  reading: Reading,
  { source, name }: { source: string; name: string },
): Generator<Progress, Pasted> {
  const { checker } = reading;
  const members = reading.members.map(({ type }) => propertiesOf(type, checker));
  const own = ownProps(members);
  const analysis = runTask(compiler, findRules(reading));
  const found = analysis.rules.flatMap(({ clauses }) => clauses);
  const clauses = trimInherited(found, (prop) => own.includes(prop));
  const props = unique([...own, ...clauses.flatMap(propsIn)]).flatMap(
    (prop) => readProp(prop, members, reading) ?? [],
  );
  if (props.length === 0) {
    return unreadable(
      `No props of its own were found in ${code(name)}. Paste a type that has some.`,
    );
  }
  const names = props.map((prop) => prop.name);
  const rules = clauses.map((clause) => fromClause(names, asWritten(clause, members, reading)));
  const title = capitalize(name.replace(/Props$/, "")).slice(0, LIMITS.nameLength);
  const read = { name: title, props, rules: rules.flatMap((rule) => rule ?? []), declarations: "" };
  const { declarations } = reading.scope();
  const unresolved = unresolvedBehind([...declarations.keys()], declarations);
  const { spec: whole, standIns } = withStandIns(
    compiler,
    read,
    reveal(reading.source.text),
    unresolved,
  );
  const excess = findExcess(whole);
  if (excess) return unreadable(excess);

  const { kept, losses } = keepWhatFits(checkTypes(compiler, whole).spec);
  const fitting = { ...whole, rules: whole.rules.filter((_, index) => kept.includes(index)) };
  const wanted = [...own, ...namesOf(fitting, ruledBy(fitting.rules))];
  const spec = replaceProps(
    fitting,
    fitting.props.filter((prop) => wanted.includes(prop.name)),
  );
  const all = unique(members.flat().map((symbol) => symbol.name));
  const inherited = all.filter((prop) => !wanted.includes(prop));
  const ruleCount = spec.rules.length > 0 ? ` and ${plural(spec.rules.length, "rule")}` : "";
  return {
    status: "read",
    spec,
    summary: `Read ${plural(spec.props.length, "prop")}${ruleCount} from ${code(name)}.`,
    omissions: [
      ...clauses.filter((_, index) => !rules[index]).map(describeUnsayable),
      ...losses,
      ...listOmissions(reading, analysis, { inherited, standIns }),
    ],
    roundTrip: ruleCount
      ? yield* checkRoundTrip(compiler, spec, { source, subject: reading.name, standIns })
      : undefined,
  };
}

const describeLoss = (words: string, why: string): string => `The rule “${words}”. ${why}`;

function describeUnsayable(clause: Clause): string {
  const why =
    clause.kind === "element"
      ? "The builder cannot write polymorphic components."
      : "A condition can name values, but not types.";
  return describeLoss(describeClause(clause), why);
}

/** So many stand for a list that has none of the reader's own. The best known come first. */
const SAMPLE_ATTRIBUTES = 2;

/** These say the same of each prop by itself, so leaving one prop out changes nothing for the rest. */
function shortened(clause: Clause, isOwn: (prop: string) => boolean): Clause {
  const shorten = (props: string[]): string[] =>
    props.some(isOwn) ? props.filter(isOwn) : props.slice(0, SAMPLE_ATTRIBUTES);
  if (!("props" in clause) || clause.kind === "all-or-none") return clause;
  const props = shorten(clause.props);
  return "others" in clause
    ? { ...clause, props, others: shorten(clause.others) }
    : { ...clause, props };
}

/** DOM attributes come by the dozen. Where there is no room for all, the reader's own props stay. */
function trimInherited(clauses: Clause[], isOwn: (prop: string) => boolean): Clause[] {
  const fits = unique(clauses.flatMap(propsIn)).length <= LIMITS.ruledProps;
  return fits ? clauses : clauses.map((clause) => shortened(clause, isOwn));
}

function findObstacle(spec: Spec): string | undefined {
  if (spec.rules.length > LIMITS.rules) return `The limit is ${LIMITS.rules} rules.`;
  if (ruledBy(spec.rules).length > LIMITS.ruledProps) {
    return `The limit is ${LIMITS.ruledProps} props in rules.`;
  }
  const lists = spec.rules.flatMap(({ when = [] }) => when.map(({ values }) => values));
  if (lists.some(({ length }) => length > LIMITS.values)) return "It names too many values.";
  const values = checkValues(spec);
  const [issue] = values.issues.length > 0 ? values.issues : checkRules(values.spec);
  return issue?.message;
}

/** Keeps each rule that the builder accepts along with the earlier ones. The spec has its facts. */
function keepWhatFits(spec: Spec): { kept: number[]; losses: string[] } {
  if (!findObstacle(spec)) return { kept: [...spec.rules.keys()], losses: [] };
  const rules: FormRule[] = [];
  const losses: string[] = [];
  for (const rule of spec.rules) {
    const obstacle = findObstacle({ ...spec, rules: [...rules, rule] });
    if (obstacle) losses.push(describeLoss(describeRule(spec, rule), obstacle));
    else rules.push(rule);
  }
  return { kept: rules.map((rule) => spec.rules.indexOf(rule)), losses };
}

const list = (names: string[]): string => allOf(fewOf(names.map(code)));

interface Outcome {
  /** The props from a library that were left out. */
  inherited: string[];
  standIns: StandIn[];
}

function listOmissions(
  reading: Reading,
  { rules, unconfirmed }: Pick<Analysis, "rules" | "unconfirmed">,
  { inherited, standIns }: Outcome,
): string[] {
  const { members, checker, type, name: subject } = reading;
  const bases = unique(members.flatMap((member) => unresolvedIn(member.type, checker)));
  const told = [...rules, ...unconfirmed].flatMap(({ props }) => props);
  const untold = propGroups(reading)
    .flatMap(propsOf)
    .filter((name) => ![...told, ...inherited].includes(name));
  const ruled = inherited.filter((name) => told.includes(name));
  const originals = standIns.map(({ original }) => original);
  return [
    inherited.length > 0 &&
      `${plural(inherited.length, "prop")} from a library, such as DOM attributes. Add those back with \`&\`.`,
    ruled.length > 0 &&
      `The parts of its rules that are about ${list(ruled)}, which come from that library.`,
    bases.length > 0 && `The props of ${list(bases)}, which could not be resolved.`,
    ...unconfirmed.map(
      ({ props, types }) => `Any rule about ${list(props)}, because it depends on ${list(types)}.`,
    ),
    untold.length > 0 &&
      `Its members differ in ${list(untold)}, but no rule about them could be confirmed.`,
    standIns.length > 0 &&
      `What is inside ${list(originals)}. The builder checks with a stand-in, under Other types, and the code uses your own ${standIns.length > 1 ? "types" : "type"}.`,
    members.some((member) => checker.getIndexInfosOfType(member.type).length > 0) &&
      "Its index signature.",
    (subject === INSTANCE || signaturesOf(type).some(({ typeParameters }) => typeParameters)) &&
      "Some of what is generic in it. A type parameter with a constraint is replaced by that constraint.",
  ].filter((note) => typeof note === "string");
}
