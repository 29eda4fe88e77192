import type { Compiler } from "../../compiler/compiler";
import { code } from "../../props/messages";
import { ask } from "./ask";
import type { Probe } from "./probes/probe";
import { Refusal } from "./refusal";
import type { Subject } from "./subject";
import type { Writer } from "./write-probes";
import { writeOtherPattern, writeStarter } from "./write-type";

/** If another pattern differs on more of the probes than this, the cases would grade a style. */
const MAX_DISPUTED = 0.1;

/** The probes that the same rules in another pattern keep too. The starter must fail one. */
export function fairProbes(
  compiler: Compiler,
  subject: Subject,
  writer: Writer,
  probes: Probe[],
): Probe[] {
  const name = code(subject.exportName);
  const breaches = probes.filter(
    ({ expectation, about }) => expectation === "reject" && about.length !== 1,
  );
  const [other, starter = []] = ask(compiler, writer, [
    { source: writeOtherPattern(subject, probes), probes },
    { source: writeStarter(subject), probes: subject.elementRule ? probes : breaches },
  ]);
  const disputed = probes.filter((probe) => other?.get(probe) !== probe.expectation);
  if (disputed[0] && disputed.length > probes.length * MAX_DISPUTED) {
    throw new Refusal(
      `The rules of ${name}, written in another pattern, judge some calls differently, so a right answer could fail. One is ${code(writer.statement(disputed[0]).replace(/\s+/g, " "))}. Try it with its type arguments filled in, or with a simpler part of it.`,
    );
  }
  if ([...starter].every(([probe, did]) => did === probe.expectation || disputed.includes(probe))) {
    throw new Refusal(
      `The props of ${name} with no rule at all pass every case, so there would be nothing to write. If it is overloaded or generic in its element, name the props of one form of it.`,
    );
  }
  return probes.filter((probe) => !disputed.includes(probe));
}
