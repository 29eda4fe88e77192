// A mutant that no probe notices is a right answer, or gets a case, or there is no exercise.
import type { Compiler } from "../../compiler/compiler";
import { code } from "../../props/messages";
import { groupBy } from "../../support/lists";
import type { Expectation } from "../grading/types";
import { ask } from "./ask";
import type { Chosen } from "./choose-probes";
import type { Slip } from "./mutants";
import { isAlwaysTyped } from "./probes/member-probes";
import { mixesAround, type Mix } from "./probes/mixes";
import type { Probe } from "./probes/probe";
import { Refusal } from "./refusal";
import type { Subject } from "./subject";
import type { Writer } from "./write-probes";
import { writeOtherPattern } from "./write-type";

const MAX_WITNESSES = 8;

/** What the task says of the mix, in each form of which it speaks. */
function probesOf(mix: Mix, subject: Subject, { leaky }: Chosen): Probe[] {
  const { call, broken, fault, mistyped } = mix;
  const expectation: Expectation = fault ? "reject" : "compile";
  const inline = {
    title: fault || "Other calls that keep to the task",
    expectation,
    about: [],
    call,
  };
  const held = {
    ...inline,
    title: `${inline.title}, through a variable`,
    form: "variable",
  } as const;
  if (!fault) return [inline, held];
  if (broken.some((clause) => !leaky.has(clause)) && !mistyped)
    return [inline, { ...held, broken }];
  return mistyped && isAlwaysTyped(mistyped, subject) ? [inline, { ...held, mistyped }] : [inline];
}

/**
 * Where the original rejects such a call, the task lacks a rule. Where it lets a bad call through,
 * or trips over a variable or a written `undefined`, an answer is free to do better.
 */
const isPlainlyValid = ({ form, expectation, call = [] }: Probe): boolean =>
  !form && expectation === "compile" && call.every(({ sample }) => sample.code !== "undefined");

/** The calls to add, so that each survivor fails unless it judges every mix as the original does. */
export function settle(
  compiler: Compiler,
  subject: Subject,
  writer: Writer,
  chosen: Chosen,
  survivors: Slip[],
): Probe[] {
  if (survivors.length === 0) return [];
  const refusal = ({ description }: Slip, why: string): Refusal =>
    new Refusal(
      `A wrong answer could pass, because no case notices this slip in ${code(subject.exportName)}: ${description}. ${why} Make an exercise of a simpler part of it.`,
    );
  // A `?` changes nothing about which values fit.
  const triesValues = ({ description }: Slip): boolean => !description.startsWith("make ");
  const trials = groupBy(survivors, (slip) => `${triesValues(slip)} ${slip.prop}`).map((slips) => {
    const prop = subject.props.find(({ name }) => name === slips[0].prop);
    const mixes = mixesAround(subject, prop, triesValues(slips[0]));
    if (!mixes) throw refusal(slips[0], "Its props have too many mixes to try them all.");
    const all = mixes.flatMap((mix) => probesOf(mix, subject, chosen));
    return { slips, probes: groupBy(all, writer.statement).map(([probe]) => probe) };
  });
  const mutants = trials.flatMap(({ slips, probes }) => slips.map((slip) => ({ ...slip, probes })));
  const [original, ...verdicts] = ask(compiler, writer, [
    { source: subject.solution, probes: trials.flatMap(({ probes }) => probes) },
    ...mutants,
  ]);

  const isStated = (probe: Probe): boolean => original?.get(probe) === probe.expectation;
  const wrong = mutants.flatMap((slip, at) => {
    const apart = slip.probes
      .filter((probe) => verdicts[at]?.get(probe) !== original?.get(probe))
      .filter((probe) => isStated(probe) || isPlainlyValid(probe));
    const [first] = apart;
    return first ? [{ slip, first, stated: apart.filter(isStated).slice(0, MAX_WITNESSES) }] : [];
  });
  if (wrong.length === 0) return [];

  const [other] = ask(compiler, writer, [
    {
      source: writeOtherPattern(subject, chosen.probes),
      probes: wrong.flatMap(({ stated }) => stated),
    },
  ]);
  const added = wrong.map(({ slip, first, stated }) => {
    const fair = stated.find((probe) => other?.get(probe) === probe.expectation);
    if (fair) return fair;
    const call = code(writer.statement(first).replace(/\s+/g, " "));
    const why =
      stated.length > 0
        ? "another pattern of the same rules judges differently"
        : "no rule speaks of";
    throw refusal(slip, `It shows in ${call}, which ${why}.`);
  });
  return groupBy(added, writer.statement).map(([probe]) => probe);
}
