import type { Compiler } from "../../compiler/compiler";
import { unique } from "../../support/lists";
import { namesOf, propAt, type Spec, type Verdict } from "../form";
import { isMessage, type Progress } from "../model";
import { createNamer, judgeEveryForm, type Call, type Value } from "../probe";
import { readSubject } from "../read";
import { planTable } from "../table";
import { tagFor, valueFor, writeSamples } from "./trial-arguments";
import { labelsOf, listTrials, triedProps, type FormTrial, type Given } from "./trials";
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
  const receiver = readSubject(compiler, { snippet, subject });
  if (isMessage(receiver)) return { status: "failed", message: receiver.message };

  const ruled = namesOf(spec, triedProps(spec));
  const anyValueOf = (isWanted: (name: string) => boolean): Call<Value> =>
    plan.columns.flatMap(({ name, samples: all }) => {
      const sample = isWanted(name) && all.find(({ code }) => code !== "undefined");
      return sample ? [{ name, sample }] : [];
    });
  const toArgument = (given: Given): Call<Value> => {
    const { name } = propAt(spec, given.prop);
    const value = valueFor(spec, given);
    if (!value) return anyValueOf((each) => each === name);
    const type = value.type && `${types}[${valueTypes.indexOf(value.type)}]`;
    return [{ name, sample: type ? { ...value, type } : value }];
  };
  const tagsFor = ({ given }: FormTrial): Call<Value> => {
    const passed = given.flatMap(({ prop, state }) => (state.isPassed ? prop : []));
    return tags.flatMap((tag) => tagFor(tag, namesOf(spec, passed)));
  };
  const base = anyValueOf((name) => !ruled.includes(name));
  const calls = trials.map((each) => [
    ...tagsFor(each),
    ...base,
    ...each.given.flatMap(toArgument),
  ]);

  const verdicts = yield* judgeEveryForm(compiler, receiver, calls, plan.reading);
  if (isMessage(verdicts)) return { status: "failed", message: verdicts.message };
  const rows = trials.flatMap((trial, index) => {
    const { given, isAllowed } = trial;
    const added = tagsFor(trial).map(({ name, sample }) => [name, sample.label] as const);
    const own = given.map(({ prop }) => propAt(spec, prop).name);
    const present = [...added.map(([name]) => name), ...own];
    const values = { ...Object.fromEntries(added), ...labelsOf(spec, given) };
    const compiles = verdicts[index];
    return compiles ? [{ present, values, isAllowed, compiles }] : [];
  });
  return { status: "checked", props: [...tags.map(({ name }) => name), ...ruled], rows };
}
