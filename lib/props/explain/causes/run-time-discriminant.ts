import { combinations, countCombinations } from "../../../support/lists";
import { allOf, code } from "../../messages";
import { literalOf, literalsOf, partsOf } from "../../read";
import { MAX_MEMBERS, openSlots } from "../compare";
import type { Fix } from "../explanation";
import { isReference } from "../expressions";
import { MAX_TRIED_VALUES } from "../judge";
import type { Diagnosis } from "../mismatch";

/** Every value of the discriminants suits some member, but there are more than the compiler tries. */
export const tooManyValues: Diagnosis = (mismatch) => {
  const { variants, shape, checker } = mismatch;
  const [given, ...others] = variants;
  if (!given || others.length > 0 || shape.overloads.length > 1) return undefined;
  const open = [...given].filter(
    ([key, { type }]) =>
      shape.discriminants.has(key) && type.isUnion() && literalsOf(type.types, checker),
  );
  const values = open.map(([key, prop]) =>
    partsOf(prop.type).map((type) => [key, { ...prop, type }] as const),
  );
  const count = countCombinations(values);
  if (count <= MAX_TRIED_VALUES || count > MAX_MEMBERS) return undefined;
  const cases = combinations(values);
  if (!cases.every((each) => mismatch.accepts(new Map([...given, ...each])))) return undefined;

  const tests = (cases[0] ?? []).map(([, { node, source, type }]) =>
    node && !source && isReference(node)
      ? `${node.getText()} === ${literalOf(type, checker)}`
      : undefined,
  );
  const fixes: Fix[] = tests.includes(undefined)
    ? []
    : [{ kind: "check", condition: tests.join(" && ") }];
  const what = open.length === 1 ? "values" : "combinations of values";
  return {
    cause: "too-many-tags",
    sentence: `${allOf(open.map(([key]) => code(key)))} may have ${count} ${what} here, and TypeScript tries at most ${MAX_TRIED_VALUES} against a union: check which first, or give the union one member that takes them all.`,
    fixes,
  };
};

/** A prop's value may be `null`, which picks one member, or anything else, which picks another. */
export const nullableDiscriminant: Diagnosis = ({
  variants,
  shape,
  checker,
  isAccepted,
  judge,
}) => {
  const [given, ...others] = variants;
  if (!given || others.length > 0 || isAccepted) return undefined;
  const nullType = checker.getNullType();
  for (const [key, prop] of given) {
    const isNamed = openSlots(key, shape.overloads.flat()).some(({ type }) =>
      partsOf(type).includes(nullType),
    );
    const isOpen = prop.type.isUnion() && prop.type.types.includes(nullType);
    if (!shape.typed.has(key) || !isNamed || !isOpen) continue;
    const outcomes = [nullType, prop.type.getNonNullableType()].map((type) =>
      judge(new Map(given).set(key, { ...prop, type })),
    );
    const broken = outcomes.filter((outcome) => outcome.kind === "broken");
    const accepted = outcomes.findIndex(({ kind }) => kind === "accepted");
    if (accepted < 0 || !broken[0]) continue;
    const name = !prop.source && prop.node && isReference(prop.node) && prop.node.getText();
    const fixes: Fix[] = name
      ? [{ kind: "check", condition: `${name} ${accepted === 0 ? "===" : "!="} null` }]
      : [];
    return {
      cause: "null-tag",
      sentence: `${code(key)} may or may not be \`null\` here, and that picks the member: check which first. ${broken[0].sentences[0]}`,
      fixes,
    };
  }
  return undefined;
};
