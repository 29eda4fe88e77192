import type { Compiler } from "../../compiler/compiler";
import { code } from "../../props/messages";
import type { Clause } from "../../props/model";
import { groupBy, unique } from "../../support/lists";
import { ask } from "./ask";
import { elementProbes } from "./probes/element-probes";
import { memberProbes } from "./probes/member-probes";
import type { Probe } from "./probes/probe";
import { propProbes } from "./probes/prop-probes";
import { ruleProbes } from "./probes/rule-probes";
import { Refusal } from "./refusal";
import type { Subject } from "./subject";
import type { Writer } from "./write-probes";

/** More would not be graded within the time limit on a slow machine. */
const MAX_PROBES = 1500;
const MAX_UNSAID = 8;

export interface Chosen {
  probes: Probe[];
  /** Clauses that a variable gets past in the original, and so may in an answer. */
  leaky: Set<Clause>;
}

/** The probes on which the task and the original agree. */
export function chooseProbes(compiler: Compiler, subject: Subject, writer: Writer): Chosen {
  const all = [
    ...subject.ruled.flatMap((ruled) => [
      ...ruleProbes(subject, ruled),
      ...memberProbes(subject, ruled),
    ]),
    ...elementProbes(subject),
    ...propProbes(subject),
  ].toSorted((a, b) => Number(a.expectation === "reject") - Number(b.expectation === "reject"));
  const inline = groupBy(all, (probe) => probe.expectation + writer.statement(probe)).map(
    (alike): Probe => ({ ...alike[0], about: unique(alike.flatMap(({ about }) => about)) }),
  );
  const name = code(subject.exportName);
  if (inline.length > MAX_PROBES) {
    throw new Refusal(
      `${name} would need over ${MAX_PROBES} calls to grade, which is too slow. Make an exercise of each part of it.`,
    );
  }
  const twins = new Map(
    inline.flatMap((probe): [Probe, Probe][] => {
      const title = `${probe.title}, through a variable`;
      return probe.broken && probe.call ? [[probe, { ...probe, title, form: "variable" }]] : [];
    }),
  );
  const [verdicts] = ask(compiler, writer, [
    { source: subject.solution, probes: [...inline, ...twins.values()] },
  ]);
  const holds = (probe: Probe): boolean => verdicts?.get(probe) === probe.expectation;

  const pairs = [...twins].filter(([probe]) => holds(probe));
  const leaky = new Set(pairs.flatMap(([, twin]) => (holds(twin) ? [] : (twin.broken ?? []))));
  const firm = pairs
    .map(([, twin]) => twin)
    .filter(({ broken }) => broken?.some((each) => !leaky.has(each)));
  const probes = [...inline.filter(holds), ...firm];
  if (probes.filter(({ unsaid }) => unsaid).length > MAX_UNSAID) {
    throw new Refusal(
      `${name} rejects mixes of props that follow no rule we can put in words, so no task could state all that is graded. Make an exercise of a simpler part of it.`,
    );
  }
  return { probes, leaky };
}
