import ts from "typescript";
import { groupBy, unique } from "../../support/lists";
import { allOf, code, fewOf, isOrAre } from "../messages";
import { findingPath } from "../model";
import { anySample } from "../probe";
import { isOptional, partsOf, propertiesOf, type Reading } from "../read";
import { padding } from "./excess-props";
import type { Suspicion } from "./suspicion";

const MAX_TRIED = 4;

const isWrittenNever = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some(
    (node) =>
      ts.isPropertySignature(node) &&
      !node.questionToken &&
      node.type?.kind === ts.SyntaxKind.NeverKeyword,
  );

/** A member requires a prop that no value fits, so no call can choose it. */
export function suspectUnsatisfiable(reading: Reading): Suspicion[] {
  const { checker, members } = reading;
  const typeOf = (prop: ts.Symbol): ts.Type => checker.getTypeOfSymbol(prop);
  const dead = members.flatMap(({ type }) => {
    const required = propertiesOf(type, checker).filter((prop) => !isOptional(prop));
    const impossible = required.filter((prop) => partsOf(typeOf(prop)).length === 0);
    // A brand is meant to be impossible to write.
    const isBranded = impossible.some(({ name }) => /^[_$]|brand/i.test(name));
    return impossible.length > 0 && !isBranded ? [{ required, impossible }] : [];
  });
  const all = dead.flatMap(({ impossible }) => impossible);
  const props = unique(all.map(({ name }) => name));
  const names = allOf(fewOf(props.map(code)));
  const effect =
    dead.length === members.length ? "no call compiles" : "no call can choose that member";
  const mend = all.some((prop) => !isWrittenNever(prop) && (prop.declarations?.length ?? 0) > 1)
    ? "Two declarations of it disagree: remove one, or make their types overlap"
    : `To forbid a prop, write ${code(padding(props[0] ?? ""))}, with the question mark`;

  return groupBy(dead, ({ impossible }) => impossible.map(({ name }) => name).join())
    .slice(0, MAX_TRIED)
    .map(([{ required, impossible }]) => ({
      kind: "unsatisfiable",
      message: `${names} ${isOrAre(props)} required with the type \`never\`, which no value has, so ${effect}. ${mend}.`,
      learn: findingPath("unsatisfiable"),
      props,
      witness: {
        call: required
          .filter((prop) => !impossible.includes(prop))
          .map((prop) => ({ name: prop.name, sample: anySample(typeOf(prop), reading) })),
        form: "inline",
        compiles: false,
      },
      at: all.flatMap(({ declarations }) => declarations ?? []),
    }));
}
