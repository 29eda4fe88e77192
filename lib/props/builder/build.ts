import type { Compiler } from "../../compiler/compiler";
import { OUTPUT_IDS, type Issue, type OutputId, type Spec, type ValueOffer } from "../form";
import { code, settingSource } from "../messages";
import { isIdentifier } from "../probe";
import { checkPropNames, checkRules } from "./check-rules";
import { checkTypes } from "./check-types";
import { checkValues, valueOffers } from "./check-values";
import { buildModel, type Inseparable, type Model } from "./model";
import { writeBooleanFlags } from "./patterns/boolean-flags";
import { writeDiscriminant } from "./patterns/discriminant";
import { writeMappedKeys } from "./patterns/mapped-keys";
import { writeNeverPadding } from "./patterns/never-padding";
import { writeOverloads } from "./patterns/overloads";
import { writeRuntimeCheck } from "./patterns/runtime";
import { writeXor } from "./patterns/xor";
import { withoutStandIns } from "./stand-in-free";
import { propsName, wordsIn, type Written } from "./write-file";

const WRITERS: Record<OutputId, (model: Model) => Written> = {
  "boolean-flags": writeBooleanFlags,
  discriminant: writeDiscriminant,
  "never-padding": writeNeverPadding,
  xor: writeXor,
  overloads: writeOverloads,
  "mapped-keys": writeMappedKeys,
  runtime: writeRuntimeCheck,
};

export type Output = Written & {
  id: OutputId;
  /** The same code with a stand-in for each type that the builder cannot see, so that it compiles alone. */
  selfContained?: string;
};
export type CodeOutput = Output & { source: string };

export type Build = { offers: ValueOffer[] } & (
  | { status: "built"; spec: Spec; outputs: Output[] }
  | { status: "invalid"; issues: Issue[] }
  | { status: "no-rules" }
);

function checkName(spec: Spec, reactNames: string[]): Issue[] {
  const { name } = spec;
  if (!isIdentifier(name) || !/^\p{Lu}/u.test(name)) {
    const message = "Use one word that starts with a capital letter, such as `Dialog`.";
    return [{ field: "name", message }];
  }
  const isShadowed = wordsIn(spec).includes(propsName(spec));
  const isImported = ["ReactNode", ...reactNames].includes(name);
  if (!isShadowed && !isImported) return [];
  const clash = code(isShadowed ? propsName(spec) : name);
  const message = `The builder would declare ${clash}, but your types already use that name. Change one of them.`;
  return [{ field: "name", message }];
}

function describeInseparable({ prop, value }: Inseparable): string {
  const setting = code(settingSource(prop.name, value, "jsx"));
  return `TypeScript has no type for “any ${code(prop.type)} except ${code(value)}”, so ${setting} would also fit the member that is meant for other values. List the values in the type of ${code(prop.name)}, or use the runtime check.`;
}

function write(model: Model, id: OutputId): Output {
  const { inseparable } = model;
  if (inseparable && id !== "runtime") return { id, reason: describeInseparable(inseparable) };
  const written = WRITERS[id](model);
  if (written.source === undefined) return { id, ...written };
  const source = withoutStandIns(written.source);
  return { id, ...written, ...(source && { source, selfContained: written.source }) };
}

/** Checks what the reader entered, and writes it in each pattern. The code is not yet formatted. */
export function build(compiler: Compiler, given: Spec): Build {
  const types = checkTypes(compiler, given);
  const offers = valueOffers(given, types.spec);
  const { spec, issues: valueIssues } = checkValues(types.spec);
  const issues = [
    ...checkName(spec, types.reactNames),
    ...checkPropNames(spec),
    ...types.issues,
    ...(valueIssues.length > 0 ? valueIssues : checkRules(spec)),
  ];
  if (issues.length > 0) return { status: "invalid", issues, offers };
  if (spec.rules.length === 0) return { status: "no-rules", offers };
  const model = buildModel(spec, types.reactNames);
  return { status: "built", spec, outputs: OUTPUT_IDS.map((id) => write(model, id)), offers };
}
