import { combinations, countCombinations } from "../../../support/lists";
import { literalOf, literalsOf, partsOf } from "../../read";
import { MAX_MEMBERS, openSlots } from "../compare";
import type { Fix } from "../explanation";
import { isReference } from "../expressions";
import { MAX_TRIED_VALUES } from "../judge";
import type { Diagnosis } from "../mismatch";

/** Every value of the discriminants suits some member, but there are more than the compiler tries. */
export const tooManyValues: Diagnosis = (mismatch) => {
  const { given, shape, checker } = mismatch;
  if (!given || shape.overloads.length > 1) return undefined;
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

  return {
    cause: "too-many-tags",
    reason: {
      kind: "too-many-values",
      keys: open.map(([key]) => key),
      count,
      limit: MAX_TRIED_VALUES,
    },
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
  if (!given || isAccepted) return undefined;
  const nullType = checker.getNullType();
  for (const [key, prop] of given) {
    const isNamed = openSlots(key, shape.members).some(({ type }) =>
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
      reason: { kind: "maybe-null", key, rules: broken[0].reason.rules.slice(0, 1) },
      fixes,
    };
  }
  return undefined;
};
