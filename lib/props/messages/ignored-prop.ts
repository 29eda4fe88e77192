import type { Condition, Evidence, FindingDetail } from "../model";
import { describeClause, describeCondition } from "./rules";
import { allOf, anyOf, code, fewOf, settingSource } from "./words";

type Detail = Extract<FindingDetail, { kind: "ignored-prop" }>;
type Place = Detail["places"][number];

/** Such as "line 4", "lines 4 and 9" or "line 4 of `hue.ts`". */
function describePlaces(places: Place[]): string {
  const files = [...new Set(places.map(({ file }) => file))];
  const parts = files.map((file) => {
    const lines = places.filter((each) => each.file === file).map(({ line }) => String(line));
    return `${lines.length > 1 ? "lines" : "line"} ${allOf(fewOf(lines))}${file ? ` of ${code(file)}` : ""}`;
  });
  return allOf(parts);
}

const isAbsence = ({ values, orAbsent }: Condition): boolean => !!orAbsent && values.length === 0;

function describeWhen({ when, notation }: Detail): string {
  if ("unless" in when) {
    const { prop, values, orAbsent } = when.unless;
    const [only, second] = values;
    if (only && !second && !orAbsent) return `without ${code(settingSource(prop, only, notation))}`;
    return `unless ${code(prop)} is ${anyOf([...values.map(code), ...(orAbsent ? ["left out"] : [])])}`;
  }
  if (when.all.every(isAbsence)) return `without ${anyOf(when.all.map(({ prop }) => code(prop)))}`;
  return allOf(when.all.map((each) => describeCondition(each, { notation, isExhaustive: true })));
}

function describeProof({ props, places, check }: Detail): string {
  const read = `${props.length === 1 ? "it is" : "they are"} only read on ${describePlaces(places)}`;
  if (!check) return read;
  if (check.isAround) return `${read}, inside ${code(check.text)}`;
  const isSameLine = places.every(({ file, line }) => file === check.file && line === check.line);
  const what = check.text ? code(check.text) : "the check";
  const where = isSameLine ? (check.text ? "" : " there") : ` on ${describePlaces([check])}`;
  return `${read}, and ${what}${where} decides whether ${props.length === 1 ? "it is" : "they are"} used`;
}

/** One numbered line for each. Files are named if there are several. */
export function listEvidence(evidence: Evidence[]): string {
  const hasFiles = evidence.some(({ file }) => file !== evidence[0]?.file);
  const labels = evidence.map(({ file, line }) => (hasFiles ? `${file}:${line}` : String(line)));
  const width = Math.max(...labels.map(({ length }) => length));
  return evidence.map(({ text }, at) => `${labels[at]?.padStart(width)} | ${text}`).join("\n");
}

export function describeIgnoredProp(detail: Detail): string {
  const { effect, props, isMissing, places, clause } = detail;
  const names = fewOf(props.map(code));
  const fix = `Make the type enforce the rule: ${describeClause(clause, detail)}.`;
  if (effect === "ignored") {
    return `${allOf(names)} ${props.length === 1 ? "has" : "have"} no effect ${describeWhen(detail)}: ${describeProof(detail)}. ${fix}`;
  }
  const call =
    clause.kind === "at-least-one"
      ? `none of ${anyOf(clause.choices.flat().map(code))} is passed`
      : `${anyOf(names)} is ${isMissing ? "left out" : "passed"} ${describeWhen(detail)}`;
  const does = effect === "throws" ? "throws an error" : "logs a warning";
  return `The component ${does} on ${describePlaces(places)} if ${call}, but such a call compiles. ${fix}`;
}
