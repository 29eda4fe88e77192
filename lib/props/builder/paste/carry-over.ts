import type ts from "typescript";
import { isLibraryFile, type Compiler } from "../../../compiler/compiler";
import { plural } from "../../../support/text/plural";
import { groupBy, unique } from "../../../support/lists";
import { findRules } from "../../rules";
import { LIMITS, namesOf, replaceProps, ruledBy, type Spec } from "../../form";
import { capitalize, code } from "../../messages";
import { propsIn, type Progress } from "../../model";
import {
  isOptional,
  propertiesOf,
  reveal,
  runTask,
  unresolvedBehind,
  type Reading,
} from "../../read";
import { checkTypes } from "../check-types";
import { fromClause } from "../clauses";
import { describeUnsayable, keepWhatFits, trimInherited } from "./carry-rules";
import { listOmissions } from "./omissions";
import { asWritten, readProp } from "./read-prop";
import { checkRoundTrip, type RoundTrip } from "./round-trip";
import { withStandIns } from "./stand-ins";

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
