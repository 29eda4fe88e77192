import { nodeCompiler } from "../compiler/node-compiler";
import { build, verifySteps, type CodeOutput, type Output } from "../props/builder";
import type { FormRule, Issue, OutputId, Prop, Spec, Verdict } from "../props/form";
import { runSteps } from "../props/read";

/** A prop given by name alone is an optional string. */
export function specOf(
  props: (string | Partial<Prop>)[],
  rules: FormRule[],
  rest?: Partial<Spec>,
): Spec {
  const complete = (prop: string | Partial<Prop>): Prop => ({
    name: "",
    type: "string",
    isRequired: false,
    isFlag: false,
    ...(typeof prop === "string" ? { name: prop } : prop),
  });
  return { name: "Card", props: props.map(complete), rules, declarations: "", ...rest };
}

export function issuesOf(spec: Spec): Issue[] {
  const result = build(nodeCompiler(), spec);
  return result.status === "invalid" ? result.issues : [];
}

interface Outputs {
  output(id: OutputId): Output;
  code(id: OutputId): CodeOutput;
  verdict(id: OutputId): Verdict;
}

export function outputsOf(given: Spec): Outputs {
  const result = build(nodeCompiler(), given);
  if (result.status !== "built") throw new Error(JSON.stringify(result));
  const output = (id: OutputId): Output =>
    result.outputs.find((each) => each.id === id) ?? { id, reason: "It is missing." };
  const code = (id: OutputId): CodeOutput => {
    const found = output(id);
    if (found.source === undefined) throw new Error(found.reason);
    return found;
  };
  const verdict = (id: OutputId): Verdict =>
    runSteps(verifySteps(nodeCompiler(), { spec: result.spec, output: code(id) }));
  return { output, code, verdict };
}
