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
import { Refusal } from "./exercise";
import type { Original } from "./original";
import type { Writer } from "./write-probes";
import { writeOtherPattern, writeStarter } from "./write-type";

/** More would not be graded within the time limit on a slow machine. */
const MAX_PROBES = 1500;
const MAX_UNSAID = 8;

export interface Chosen {
  probes: Probe[];
  /** Clauses that the original does not enforce in a variable, so an answer need not either. */
  inlineOnly: Set<Clause>;
}

/** The probes on which the task and the original agree. */
export function chooseProbes(compiler: Compiler, original: Original, writer: Writer): Chosen {
  const all = [
    ...original.ruled.flatMap((ruled) => [
      ...ruleProbes(original, ruled),
      ...memberProbes(original, ruled),
    ]),
    ...elementProbes(original),
    ...propProbes(original),
  ].toSorted((a, b) => Number(a.expectation === "reject") - Number(b.expectation === "reject"));
  const inline = groupBy(all, (probe) => probe.expectation + writer.statement(probe)).map(
    (alike): Probe => ({ ...alike[0], about: unique(alike.flatMap(({ about }) => about)) }),
  );
  const name = code(original.exportName);
  if (inline.length > MAX_PROBES) {
    throw new Refusal(
      `${name} would need over ${MAX_PROBES} calls to grade, which is too slow. Make an exercise of each part of it.`,
    );
  }
  const twins = new Map(
    inline.flatMap((probe): [Probe, Probe][] => {
      const title = `${probe.title} (in a variable)`;
      return probe.broken && probe.call ? [[probe, { ...probe, title, form: "variable" }]] : [];
    }),
  );
  const [verdicts] = ask(compiler, writer, [
    { source: original.solution, probes: [...inline, ...twins.values()] },
  ]);
  const holds = (probe: Probe): boolean => verdicts?.get(probe) === probe.expectation;

  const pairs = [...twins].filter(([probe]) => holds(probe));
  const inlineOnly = new Set(pairs.flatMap(([, twin]) => (holds(twin) ? [] : (twin.broken ?? []))));
  const enforced = pairs
    .map(([, twin]) => twin)
    .filter(({ broken }) => broken?.some((each) => !inlineOnly.has(each)));
  const probes = [...inline.filter(holds), ...enforced];
  if (probes.filter(({ unsaid }) => unsaid).length > MAX_UNSAID) {
    throw new Refusal(
      `${name} rejects some combinations of props that we cannot describe as a rule, so the task could not state everything that is graded. Make an exercise of a simpler part of it.`,
    );
  }
  return { probes, inlineOnly };
}

/** If another pattern differs on more of the probes than this, the cases would grade a style. */
const MAX_DISPUTED = 0.1;

/** The probes that the same rules in another pattern keep too. The starter must fail one. */
export function fairProbes(
  compiler: Compiler,
  original: Original,
  writer: Writer,
  probes: Probe[],
): Probe[] {
  const name = code(original.exportName);
  const violations = probes.filter(
    ({ expectation, about }) => expectation === "reject" && about.length !== 1,
  );
  const [other, starter = []] = ask(compiler, writer, [
    { source: writeOtherPattern(original, probes), probes },
    { source: writeStarter(original), probes: original.elementRule ? probes : violations },
  ]);
  const disputed = probes.filter((probe) => other?.get(probe) !== probe.expectation);
  if (disputed[0] && disputed.length > probes.length * MAX_DISPUTED) {
    throw new Refusal(
      `When the rules of ${name} are written in another pattern, some calls get a different result, so a right answer could fail. One such call is ${code(writer.statement(disputed[0]).replace(/\s+/g, " "))}. Try it with its type arguments filled in, or with a simpler part of it.`,
    );
  }
  if ([...starter].every(([probe, did]) => did === probe.expectation || disputed.includes(probe))) {
    throw new Refusal(
      `A type with the props of ${name} and no rules already passes every case, so the learner would have nothing to write. If it is overloaded or generic in its element, name the props of one form of it.`,
    );
  }
  return probes.filter((probe) => !disputed.includes(probe));
}
