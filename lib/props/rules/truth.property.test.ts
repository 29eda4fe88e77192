import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeAll } from "../../testing/rules";
import { subsetsOf } from "../../support/lists";
import { satisfies } from "../model";

const PROPS = ["a", "b", "c", "d"];
const TAGS = ['"x"', '"y"', '"z"'];
const member = fc.record({
  tag: fc.constantFrom(...TAGS),
  needs: fc.tuple(...PROPS.map(() => fc.constantFrom(": string", "?: string", "?: never"))),
});
const union = fc.record({
  isTagged: fc.boolean(),
  members: fc.array(member, { minLength: 2, maxLength: 4 }),
});

test("the clauses of a padded union allow all that it does, and refuse the rest", () => {
  const unions = fc.sample(union, { seed: 11, numRuns: 40 });
  const texts = unions.map(({ isTagged, members }) =>
    members
      .map(
        ({ tag, needs }) =>
          `{ ${isTagged ? `tag: ${tag}; ` : ""}${PROPS.map((name, at) => name + needs[at]).join("; ")} }`,
      )
      .join(" | "),
  );
  const analyses = analyzeAll(texts.map((text, at) => `type T${at} = ${text};`).join("\n"));

  unions.forEach(({ isTagged, members }, index) => {
    const { rules } = analyses[index];
    const clauses = rules.flatMap((rule) => rule.clauses);
    const fitsNeed = (need: string, isPassed: boolean) =>
      need !== (isPassed ? "?: never" : ": string");
    for (const tag of isTagged ? members.map((each) => each.tag) : [undefined]) {
      for (const some of subsetsOf(PROPS)) {
        // A prop that every member requires or forbids is no rule.
        if (
          PROPS.some(
            (name, at) => !members.some(({ needs }) => fitsNeed(needs[at], some.includes(name))),
          )
        )
          continue;
        const isAllowed = members.some(
          (each) =>
            (!tag || each.tag === tag) &&
            PROPS.every((name, at) => fitsNeed(each.needs[at], some.includes(name))),
        );
        const passed = new Map([
          ...some.map((name) => [name, "string"]),
          ...(tag ? [["tag", tag]] : []),
        ]);
        const told = `${texts[index]}\n${rules.map((rule) => rule.sentence)}\n${[...passed]}`;
        expect
          .soft(
            clauses.every((clause) => satisfies(clause, passed)),
            told,
          )
          .toBe(isAllowed);
      }
    }
    expect(rules.map(({ holds }) => holds)).not.toContain("inline");
  });
});
