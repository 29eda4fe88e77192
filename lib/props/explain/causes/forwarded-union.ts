import ts from "typescript";
import { unique } from "../../../support/lists";
import { settingSource } from "../../messages";
import { definedPartsOf, literalOf, slotOf } from "../../read";
import type { Fix } from "../explanation";
import { accessText, isReference, keyOf, sourceOf } from "../expressions";
import type { Diagnosis, Mismatch } from "../mismatch";
import { conditionOn, unionMembers, valueTest } from "../narrowing";
import { originsOf, placeOf } from "../origins";
import { wrapperOf } from "./looser-wrapper";

/** What sets these members apart from the others: their discriminants, or else a key that only they take. */
function marksOf(
  members: ts.Type[],
  others: ts.Type[],
  { checker, value, notation }: Mismatch,
): string[] {
  const test = valueTest(members, others, checker);
  const values = test?.values.filter((each) => each !== "undefined") ?? [];
  if (test) return values.map((each) => settingSource(test.discriminant, each, notation));
  const slot = (member: ts.Type, key: string): string | undefined =>
    slotOf(member, key, value, checker)?.need;
  const marks = members.map((member) => {
    const own = member
      .getProperties()
      .map(({ name }) => name)
      .filter((key) => slot(member, key) !== "forbidden");
    const lacking = (need?: string): string | undefined =>
      own.find((key) => others.every((other) => slot(other, key) === need));
    return lacking("forbidden") ?? lacking();
  });
  return marks.every((mark) => mark !== undefined) ? unique(marks) : [];
}

/** The key that tells the members apart may have been destructured out of a rest. */
function marksOfWhole(source: ts.Expression, mismatch: Mismatch): string[] {
  const [origin] = originsOf([source], mismatch.value, mismatch.checker);
  if (!origin?.uses.some(({ place }) => place.omit)) return [];
  const having = origin.members.filter((member) => mismatch.fitsIf(origin.supposing(member)));
  const lacking = origin.members.filter((member) => !having.includes(member));
  return having.length > 0 ? marksOf(lacking, having, mismatch) : [];
}

/** A union is passed on whole, and only some of its members are accepted. */
export const forwardedUnion: Diagnosis = (mismatch) => {
  const { checker, sources, variants, notation, value } = mismatch;
  if (mismatch.isAccepted) return undefined;
  for (const source of sources.filter(isReference)) {
    const members = unionMembers(checker.getTypeAtLocation(source), checker);
    const having = members.filter((member) => mismatch.fitsAs(source, [member]));
    const lacking = members.filter((member) => !having.includes(member));
    const marks = having.length > 0 && lacking.length > 0 ? marksOf(lacking, having, mismatch) : [];
    if (marks.length === 0) continue;
    const written = [
      ...new Map(variants.flatMap((given) => [...given].filter(([, prop]) => !prop.source))),
    ]
      .filter(([key]) =>
        lacking.some((member) => {
          const slot = slotOf(member, key, value, checker);
          return (
            slot &&
            (definedPartsOf(slot.type).length === 0 || mismatch.shape.discriminants.has(key))
          );
        }),
      )
      .map(([key, { type }]) => {
        const literal = mismatch.shape.discriminants.has(key)
          ? literalOf(type, checker)
          : undefined;
        return literal ? settingSource(key, literal, notation) : key;
      });
    const test = valueTest(having, lacking, checker);
    // TypeScript rejects a prop that a later spread always overwrites.
    const earlier =
      ts.isJsxAttributes(value) || ts.isObjectLiteralExpression(value)
        ? value.properties.filter(({ end }) => end <= source.pos)
        : [];
    const presets = earlier
      .flatMap((entry) => keyOf(entry, checker) ?? [])
      .filter((key) =>
        having.every((member) => slotOf(member, key, value, checker)?.need === "required"),
      );
    const condition =
      presets.length > 0
        ? undefined
        : test && conditionOn(accessText(source.getText(), test.discriminant), test);

    const fixes: Fix[] = [{ kind: "declare", source, members: having, omit: presets }];
    if (condition) fixes.push({ kind: "check", condition });
    if (!mismatch.fitsAs(source, having)) continue;
    const behind = marksOfWhole(source, mismatch);
    const place = placeOf(source, checker);
    const isRest = behind.some((mark) => !marks.includes(mark));
    return {
      cause: "forwarded-union",
      reason: {
        kind: "forwarded",
        source: sourceOf(source),
        marks: isRest ? behind : marks,
        isRest,
        conflicts: written,
        condition,
        presets,
        wrapper: place?.read ? undefined : wrapperOf(place, checker)?.name,
      },
      fixes,
    };
  }
  return undefined;
};
