// What a paste holds that the form does not. Code stands between backticks.
import { plural } from "../../../support/text/plural";
import { unique } from "../../../support/lists";
import { allOf, code, fewOf } from "../../messages";
import type { Analysis } from "../../model";
import { propGroups, propsOf } from "../../probe";
import { signaturesOf, unresolvedIn, type Reading } from "../../read";
import { INSTANCE } from "./pasted-source";
import type { StandIn } from "./stand-ins";

const list = (names: string[]): string => allOf(fewOf(names.map(code)));

interface Outcome {
  /** The props from a library that were left out. */
  inherited: string[];
  standIns: StandIn[];
}

export function listOmissions(
  reading: Reading,
  { rules, unconfirmed }: Pick<Analysis, "rules" | "unconfirmed">,
  { inherited, standIns }: Outcome,
): string[] {
  const { members, checker, type, name: subject } = reading;
  const bases = unique(members.flatMap((member) => unresolvedIn(member.type, checker)));
  const told = [...rules, ...unconfirmed].flatMap(({ props }) => props);
  const untold = propGroups(reading)
    .flatMap(propsOf)
    .filter((name) => ![...told, ...inherited].includes(name));
  const ruled = inherited.filter((name) => told.includes(name));
  const originals = standIns.map(({ original }) => original);
  return [
    inherited.length > 0 &&
      `${plural(inherited.length, "prop")} from a library, such as DOM attributes: add those back with \`&\`.`,
    ruled.length > 0 && `With them went what its rules say of ${list(ruled)}.`,
    bases.length > 0 && `The props of ${list(bases)}, which cannot be seen from here.`,
    ...unconfirmed.map(
      ({ props, types }) => `Any rule on ${list(props)}, because it rests on ${list(types)}.`,
    ),
    untold.length > 0 &&
      `Its members differ in ${list(untold)}, but no rule on that could be confirmed.`,
    standIns.length > 0 &&
      `What is inside ${list(originals)}. The builder checks with a stand-in, under Other types, and the code uses your own ${standIns.length > 1 ? "types" : "type"}.`,
    members.some((member) => checker.getIndexInfosOfType(member.type).length > 0) &&
      "Its index signature.",
    (subject === INSTANCE || signaturesOf(type).some(({ typeParameters }) => typeParameters)) &&
      "Some of what is generic in it. A type parameter with a constraint is replaced by that constraint.",
  ].filter((note) => typeof note === "string");
}
