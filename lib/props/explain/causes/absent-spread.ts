import { allOf, anyOf, code, fewOf } from "../../messages";
import { isUndefined, partsOf } from "../../read";
import { isSpread, typeOf } from "../entries";
import { checked } from "../explanation";
import { isNullish } from "../facts";
import { isReference } from "../narrowing";
import { hasChoice, keysFrom, ruleKeys, wholeOf, type Diagnosis } from "../site";

/** The compiler reads the spread of `Point | undefined` as a `Point` whose keys are all optional. */
export const absentSpread: Diagnosis = (site) => {
  for (const source of site.sources.filter((each) => isSpread(each.parent) && isReference(each))) {
    const type = typeOf(source, site.checker);
    const present = type.getNonNullableType();
    const empties = partsOf(type).filter(isNullish);
    if (empties.length === 0) continue;
    if (!site.fitsIf((node) => (node === source ? { types: [present] } : undefined))) continue;

    const name = source.getText();
    const condition = `${name} ${empties.every(isUndefined) ? "!== undefined" : "!= null"}`;
    const fact = `${code(name)} may be ${anyOf(empties.map((each) => code(site.checker.typeToString(each))))} here`;
    if (!site.isAccepted) {
      const sentence = `${fact}, and then its spread passes nothing: check ${code(condition)} first.`;
      return checked("maybe-undefined", sentence, condition);
    }
    const keys = ruleKeys(keysFrom([source], site), site);
    if (!hasChoice(site) || present.isUnion() || keys.length < 2) continue;
    return {
      cause: "parted-by-spread",
      sentence: `${fact}, so its spread makes ${allOf(fewOf(keys.map(code)))} each optional on its own: check ${code(condition)}, and write one whole ${wholeOf(site)} for each case.`,
      mends: [{ kind: "split", condition, sides: [[], [{ node: source, text: "{}" }]] }],
    };
  }
  return undefined;
};
