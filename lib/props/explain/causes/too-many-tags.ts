import { combinations, countCombinations } from "../../../support/lists";
import { allOf, code } from "../../messages";
import { literalOf, literalsOf, partsOf } from "../../read";
import type { Mend } from "../explanation";
import { MAX_TRIED_VALUES } from "../judge-open-tag";
import { isReference } from "../narrowing";
import { MAX_MEMBERS } from "../shape";
import type { Diagnosis } from "../site";

/** Every value of the tags suits some member, but there are more than the compiler tries. */
export const tooManyTags: Diagnosis = (site) => {
  const { variants, shape, checker } = site;
  const [given, ...others] = variants;
  if (!given || others.length > 0 || shape.overloads.length > 1) return undefined;
  const open = [...given].filter(
    ([key, { type }]) => shape.tags.has(key) && type.isUnion() && literalsOf(type.types, checker),
  );
  const values = open.map(([key, prop]) =>
    partsOf(prop.type).map((type) => [key, { ...prop, type }] as const),
  );
  const count = countCombinations(values);
  if (count <= MAX_TRIED_VALUES || count > MAX_MEMBERS) return undefined;
  const cases = combinations(values);
  if (!cases.every((each) => site.accepts(new Map([...given, ...each])))) return undefined;

  const tests = (cases[0] ?? []).map(([, { node, source, type }]) =>
    node && !source && isReference(node)
      ? `${node.getText()} === ${literalOf(type, checker)}`
      : undefined,
  );
  const mends: Mend[] = tests.includes(undefined)
    ? []
    : [{ kind: "check", condition: tests.join(" && ") }];
  const what = open.length === 1 ? "values" : "combinations of values";
  return {
    cause: "too-many-tags",
    sentence: `${allOf(open.map(([key]) => code(key)))} may have ${count} ${what} here, and TypeScript tries at most ${MAX_TRIED_VALUES} against a union: check which first, or give the union one member that takes them all.`,
    mends,
  };
};
