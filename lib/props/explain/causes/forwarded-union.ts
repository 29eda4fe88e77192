import type ts from "typescript";
import { unique } from "../../../support/lists";
import { allOf, anyOf, code, settingText } from "../../messages";
import { definedPartsOf, literalOf, slotOf } from "../../read";
import type { Fix } from "../explanation";
import { accessText, isReference, nameOf } from "../expressions";
import type { Diagnosis, Mismatch } from "../mismatch";
import { conditionOn, discriminantTests, isAbsenceTest, unionMembers } from "../narrowing";
import { originsOf } from "../origins";

/** What sets these members apart from the others: their discriminants, or else a key that only they take. */
function describe(
  members: ts.Type[],
  others: ts.Type[],
  { checker, value, notation }: Mismatch,
): string[] {
  const [test] = discriminantTests({ having: members, lacking: others }, checker).filter(
    (each) => !isAbsenceTest(each),
  );
  const values = test?.values.filter((each) => each !== "undefined") ?? [];
  if (test)
    return values.map((each) => settingText({ key: test.discriminant, value: each }, notation));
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
  return marks.every((mark) => mark !== undefined) ? unique(marks).map(code) : [];
}

/** The key that tells the members apart may have been destructured out of a rest. */
function describeWhole(source: ts.Expression, mismatch: Mismatch): string[] {
  const [origin] = originsOf([source], mismatch.value, mismatch.checker);
  if (!origin?.uses.some(({ place }) => place.omit)) return [];
  const having = origin.members.filter((member) => mismatch.fitsIf(origin.supposing(member)));
  const lacking = origin.members.filter((member) => !having.includes(member));
  return having.length > 0 ? describe(lacking, having, mismatch) : [];
}

/** A union is passed on whole, and only some of its members are accepted. */
export const forwardedUnion: Diagnosis = (mismatch) => {
  const { checker, sources, variants, notation, value } = mismatch;
  if (mismatch.isAccepted) return undefined;
  for (const source of sources.filter(isReference)) {
    const members = unionMembers(checker.getTypeAtLocation(source), checker);
    const having = members.filter((member) =>
      mismatch.fitsIf((node) => (node === source ? { types: [member] } : undefined)),
    );
    const lacking = members.filter((member) => !having.includes(member));
    const marks =
      having.length > 0 && lacking.length > 0 ? describe(lacking, having, mismatch) : [];
    if (marks.length === 0) continue;
    const written = [...(variants[0] ?? [])]
      .filter(([, prop]) => !prop.source)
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
        return literal ? settingText({ key, value: literal }, notation) : code(key);
      });
    const [test] = discriminantTests({ having, lacking }, checker).filter(
      (each) => !isAbsenceTest(each),
    );
    const condition = test && conditionOn(accessText(source.getText(), test.discriminant), test);
    const fault = written.length > 0 ? `does not go with ${allOf(written)}` : "does not fit here";
    const fitting = having.length > 1 ? "members that do" : "member that does";
    const fixes: Fix[] = [{ kind: "declare", source, members: having }];
    if (condition) fixes.push({ kind: "check", condition });
    if (!mismatch.fitsIf((node) => (node === source ? { types: having } : undefined))) continue;
    const behind = describeWhole(source, mismatch);
    const name = nameOf(source, "This value");
    return {
      cause: "forwarded-union",
      sentence: behind.some((mark) => !marks.includes(mark))
        ? `${name} may come from the member with ${anyOf(behind)}, which ${fault}: narrow the props to the ${fitting} first, and destructure after.`
        : `${name} may be the member with ${anyOf(marks)}, which ${fault}: ${condition ? `check ${code(condition)} first, or ` : ""}narrow its type to the ${fitting}.`,
      fixes,
    };
  }
  return undefined;
};
