import type { Compiler } from "../../compiler/compiler";
import { unique } from "../../support/lists";
import { namesOf, propAt, type Spec, type Verdict } from "../form";
import { isMessage, type Progress } from "../model";
import { createNamer } from "../probe";
import {
  createProbeKit,
  judgeCalls,
  planTable,
  resolveSubject,
  type Argument,
  type Column,
  type Value,
} from "../table";
import { argument, tagFor, valueFor, writeSamples } from "./trial-arguments";
import { labelsOf, listTrials, triedProps, type Given, type Trial } from "./trials";
import { wordsIn, type Tag } from "./write-file";

/** Code that declares `subject`, and every type that the spec uses. */
export interface Candidate {
  source: string;
  subject: string;
  tags?: Tag[];
}

/** Compiles a call for every combination, in each of the three forms, against the candidate. */
export function* verifyType(
  compiler: Compiler,
  spec: Spec,
  { source, subject, tags = [] }: Candidate,
): Generator<Progress, Verdict> {
  // In the candidate's own file, so that an enum or an opaque type is the same on both sides.
  const nameFor = createNamer(wordsIn(spec));
  const [samples, types] = [nameFor("$Samples"), nameFor("$Types")];
  const trials = listTrials(spec);
  const valueTypes = unique(
    trials.flatMap(({ given }) => given.flatMap((each) => valueFor(spec, each)?.type ?? [])),
  );
  const declarations = `${writeSamples(spec, samples)}type ${types} = [${valueTypes.join(", ")}];`;
  const snippet = { source: source + declarations };
  const plan = planTable(compiler, { snippet, subject: samples });
  if (isMessage(plan)) return { status: "failed", message: plan.message };
  const receiver = resolveSubject(compiler, plan.subject.scope, subject);
  if (isMessage(receiver)) return { status: "failed", message: receiver.message };

  const ruled = namesOf(spec, triedProps(spec));
  const anyValueOf = (column: Column): Argument[] => {
    const value = column.values.find(({ code }) => code !== "undefined");
    return value ? [{ column, value }] : [];
  };
  const byPosition = ({ label, type, code }: Value): Value =>
    type === undefined ? { label, code } : { label, type: `${types}[${valueTypes.indexOf(type)}]` };
  const made = new Map<string, Argument>();
  const toArgument = (given: Given): Argument[] => {
    const { name } = propAt(spec, given.prop);
    const value = valueFor(spec, given);
    if (!value) return plan.columns.filter((column) => column.name === name).flatMap(anyValueOf);
    const key = JSON.stringify([name, value]);
    const each = made.get(key) ?? argument(name, byPosition(value));
    made.set(key, each);
    return [each];
  };
  const tagsFor = ({ given }: Trial): Argument[] => {
    const passed = given.flatMap(({ prop, state }) => (state.isPassed ? prop : []));
    return tags.flatMap((tag) => tagFor(tag, namesOf(spec, passed)));
  };
  const base = plan.columns.filter(({ name }) => !ruled.includes(name)).flatMap(anyValueOf);
  const calls = trials.map((each) => [
    ...tagsFor(each),
    ...base,
    ...each.given.flatMap(toArgument),
  ]);

  const columns = [...plan.columns, ...[...made.values()].map(({ column }) => column)];
  const kit = createProbeKit({ ...plan, columns }, receiver);
  const verdicts = yield* judgeCalls(compiler, kit, calls);
  if (isMessage(verdicts)) return { status: "failed", message: verdicts.message };
  const rows = trials.flatMap((trial, index) => {
    const { given, isAllowed } = trial;
    const added = tagsFor(trial).map(({ column, value }) => [column.name, value.label] as const);
    const own = given.map(({ prop }) => propAt(spec, prop).name);
    const present = [...added.map(([name]) => name), ...own];
    const values = { ...Object.fromEntries(added), ...labelsOf(spec, given) };
    const compiles = verdicts[index];
    return compiles ? [{ present, values, isAllowed, compiles }] : [];
  });
  return { status: "checked", props: [...tags.map(({ name }) => name), ...ruled], rows };
}
