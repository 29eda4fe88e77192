import type ts from "typescript";
import { unique } from "../../../support/lists";
import { allOf, anyOf, code, settingText } from "../../messages";
import { definedPartsOf, literalOf, slotOf } from "../../read";
import type { Mend } from "../explanation";
import { accessText, isReference, nameOf } from "../expressions";
import type { Diagnosis, Site } from "../mismatch";
import { conditionOn, isAbsenceTest, tagTestsFor, unionMembers } from "../narrowing";
import { originsOf } from "../origins";

/** What sets these members apart from the others: their tags, or else a key that only they take. */
function describe(
  members: ts.Type[],
  others: ts.Type[],
  { checker, value, notation }: Site,
): string[] {
  const [test] = tagTestsFor({ having: members, lacking: others }, checker).filter(
    (each) => !isAbsenceTest(each),
  );
  const values = test?.values.filter((each) => each !== "undefined") ?? [];
  if (test) return values.map((each) => settingText({ key: test.tag, value: each }, notation));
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
function describeWhole(source: ts.Expression, site: Site): string[] {
  const [origin] = originsOf([source], site.value, site.checker);
  if (!origin?.uses.some(({ place }) => place.omit)) return [];
  const having = origin.members.filter((member) => site.fitsIf(origin.supposing(member)));
  const lacking = origin.members.filter((member) => !having.includes(member));
  return having.length > 0 ? describe(lacking, having, site) : [];
}

/** A union is passed on whole, and only some of its members are accepted. */
export const forwardedUnion: Diagnosis = (site) => {
  const { checker, sources, variants, notation, value } = site;
  if (site.isAccepted) return undefined;
  for (const source of sources.filter(isReference)) {
    const members = unionMembers(checker.getTypeAtLocation(source), checker);
    const having = members.filter((member) =>
      site.fitsIf((node) => (node === source ? { types: [member] } : undefined)),
    );
    const lacking = members.filter((member) => !having.includes(member));
    const marks = having.length > 0 && lacking.length > 0 ? describe(lacking, having, site) : [];
    if (marks.length === 0) continue;
    const written = [...(variants[0] ?? [])]
      .filter(([, prop]) => !prop.source)
      .filter(([key]) =>
        lacking.some((member) => {
          const slot = slotOf(member, key, value, checker);
          return slot && (definedPartsOf(slot.type).length === 0 || site.shape.tags.has(key));
        }),
      )
      .map(([key, { type }]) => {
        const literal = site.shape.tags.has(key) ? literalOf(type, checker) : undefined;
        return literal ? settingText({ key, value: literal }, notation) : code(key);
      });
    const [test] = tagTestsFor({ having, lacking }, checker).filter((each) => !isAbsenceTest(each));
    const condition = test && conditionOn(accessText(source.getText(), test.tag), test);
    const fault = written.length > 0 ? `does not go with ${allOf(written)}` : "does not fit here";
    const fitting = having.length > 1 ? "members that do" : "member that does";
    const mends: Mend[] = [{ kind: "declare", source, members: having }];
    if (condition) mends.push({ kind: "check", condition });
    if (!site.fitsIf((node) => (node === source ? { types: having } : undefined))) continue;
    const behind = describeWhole(source, site);
    const name = nameOf(source, "This value");
    return {
      cause: "forwarded-union",
      sentence: behind.some((mark) => !marks.includes(mark))
        ? `${name} may come from the member with ${anyOf(behind)}, which ${fault}: narrow the props to the ${fitting} first, and destructure after.`
        : `${name} may be the member with ${anyOf(marks)}, which ${fault}: ${condition ? `check ${code(condition)} first, or ` : ""}narrow its type to the ${fitting}.`,
      mends,
    };
  }
  return undefined;
};
