import type { Compiler } from "../../compiler/compiler";
import { messageOf } from "../../compiler/diagnostics";
import { compileCalls, newPath } from "../../props/probe";
import { runTask, together, type Task } from "../../props/read";
import type { Expectation } from "../grading/types";
import type { Probe } from "./probes/probe";
import { Refusal } from "./exercise";
import type { Writer } from "./write-probes";

export interface Question {
  source: string;
  probes: Probe[];
}

/** Each file repeats the helpers that its probes need, so these are larger than usual. */
const PROBES_PER_FILE = 64;

function* askOne(
  writer: Writer,
  { source, probes }: Question,
): Task<Map<Probe, Expectation | undefined>> {
  const path = newPath("answer");
  const calls = new Map(probes.map((probe) => [probe, writer.statement(probe)]));
  const { outcomeOf } = yield* compileCalls({
    modules: { [path]: source },
    header: (code) => writer.preamble(code, `.${path.replace(/\.tsx$/, "")}`),
    calls: [...calls.values()],
    callsPerFile: PROBES_PER_FILE,
  });
  const expectationOf = (call: string): Expectation | undefined => {
    const {
      status,
      errors: [error],
    } = outcomeOf(call);
    if (error && status === "unwritable") {
      throw new Refusal(
        `The type of one of its props cannot be written in a test case. Give that type a name with \`type\`. The compiler says: ${messageOf(error)}`,
      );
    }
    return status === "invalid" ? undefined : status === "accepted" ? "compile" : "reject";
  };
  return new Map([...calls].map(([probe, call]) => [probe, expectationOf(call)]));
}

/** What each source does with each of its probes, in one program. Nothing for an error that is no mismatch. */
export function ask(
  compiler: Compiler,
  writer: Writer,
  questions: Question[],
): Map<Probe, Expectation | undefined>[] {
  return runTask(compiler, together(questions.map((question) => askOne(writer, question))));
}
