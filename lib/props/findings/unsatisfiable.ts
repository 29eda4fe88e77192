import ts from "typescript";
import { groupBy, unique } from "../../support/lists";
import { anySample } from "../probe";
import { isOptional, partsOf, propertiesOf, type Reading } from "../read";
import type { Suspicion } from "./suspicion";

const MAX_TRIED = 4;

const isWrittenNever = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some(
    (node) =>
      ts.isPropertySignature(node) &&
      !node.questionToken &&
      node.type?.kind === ts.SyntaxKind.NeverKeyword,
  );

const isInstance = (type: ts.Type): boolean =>
  type.isIntersection()
    ? type.types.some(isInstance)
    : ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;

/** A member requires a prop that no value fits, so no call can choose it. */
export function suspectUnsatisfiable(reading: Reading): Suspicion[] {
  const { checker, members } = reading;
  const typeOf = (prop: ts.Symbol): ts.Type => checker.getTypeOfSymbol(prop);
  const dead = members.flatMap(({ type }) => {
    // A class is made with `new`, so a field of type `never` stops no call.
    if (isInstance(type)) return [];
    const required = propertiesOf(type, checker).filter((prop) => !isOptional(prop));
    const impossible = required.filter((prop) => partsOf(typeOf(prop)).length === 0);
    // A brand is meant to be impossible to write.
    const isBranded = impossible.some(({ name }) => /^[_$]|brand/i.test(name));
    return impossible.length > 0 && !isBranded ? [{ required, impossible }] : [];
  });
  const all = dead.flatMap(({ impossible }) => impossible);
  const props = unique(all.map(({ name }) => name));
  const conflicts = all.some(
    (prop) => !isWrittenNever(prop) && (prop.declarations?.length ?? 0) > 1,
  );

  return groupBy(dead, ({ impossible }) => impossible.map(({ name }) => name).join())
    .slice(0, MAX_TRIED)
    .map(([{ required, impossible }]) => ({
      detail: {
        kind: "unsatisfiable",
        variant: conflicts ? "conflicting-declarations" : "written-never",
        props,
        isEveryMember: dead.length === members.length,
      },
      props,
      example: {
        call: required
          .filter((prop) => !impossible.includes(prop))
          .map((prop) => ({ name: prop.name, sample: anySample(typeOf(prop), reading) })),
        form: "inline",
        compiles: false,
      },
      at: all.flatMap(({ declarations }) => declarations ?? []),
    }));
}
