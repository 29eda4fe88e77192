import type { Compiler } from "../../../compiler/compiler";
import { plural } from "../../../support/text/plural";
import { faultOf, typeTexts, type CheckedRow, type Spec } from "../../form";
import { code, settingSource } from "../../messages";
import type { Progress } from "../../model";
import { checkTypes } from "../check-types";
import { checkValues } from "../check-values";
import { verifyType } from "../verify";
import { withMissingImports } from "./pasted-source";
import type { StandIn } from "./stand-ins";

export interface RoundTrip {
  /** Written inline, the pasted type takes just the calls that the rules allow. */
  isFaithful: boolean;
  message: string;
}

function describeRow({ present, values = {} }: CheckedRow): string {
  const write = (name: string): string => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    return value === undefined ? name : settingSource(name, value, "jsx");
  };
  return present.length > 0 ? code(present.map(write).join(" ")) : "passing none of them";
}

/** JSX never reports a hyphenated key, and a component may not be callable: one form is enough. */
const agreesInline = ({ compiles, isAllowed }: CheckedRow): boolean =>
  compiles?.jsx === isAllowed || compiles?.literal === isAllowed;

/** Makes every call that the built types are judged by, and gives it to what was pasted. */
export function* checkRoundTrip(
  compiler: Compiler,
  given: Spec,
  pasted: { source: string; subject: string; standIns: StandIn[] },
): Generator<Progress, RoundTrip> {
  const { spec } = checkValues(checkTypes(compiler, given).spec);
  const aliases = pasted.standIns
    .filter(({ name, original }) => name !== original)
    .map(({ name, original }) => `type ${name} = ${original};\n`);
  const uses = `type $Used = [${typeTexts(spec).join(", ")}];\n`;
  const source = withMissingImports(compiler, `${pasted.source}\n${aliases.join("")}${uses}`);
  const verdict = yield* verifyType(compiler, spec, { source, subject: pasted.subject });
  if (verdict.status === "failed") {
    const message = `The rules could not be compared with what you pasted. ${verdict.message}`;
    return { isFaithful: false, message };
  }
  const all = plural(verdict.rows.length, "combination");
  const differences = verdict.rows.filter((row) => !agreesInline(row));
  const [first] = differences;
  if (first) {
    const [yours, ours] = first.isAllowed ? ["rejects", "allow"] : ["accepts", "forbid"];
    const message = `The rules differ from what you pasted in ${differences.length} of ${all}. For example, your type ${yours} ${describeRow(first)}, and the rules ${ours} it.`;
    return { isFaithful: false, message };
  }
  const leaks = verdict.rows.filter((row) => faultOf(row) === "leak").length;
  const stricter = ` In a variable, your type also accepts ${leaks} that never padding rejects.`;
  return {
    isFaithful: true,
    message: `The rules agree with what you pasted in all ${all}.${leaks > 0 ? stricter : ""}`,
  };
}
