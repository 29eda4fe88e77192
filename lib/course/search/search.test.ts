import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { canRead, INDEX_VERSION } from "./entries";
import index from "./fixtures/index-v1.json";
import second from "./fixtures/index-v2.json";
import current from "./fixtures/index-v3.json";
import { withOtherNames } from "./other-names";
import { createSearch } from "./search";

const search = createSearch(index.entries);
const hrefs = (query) => search(query).map(({ entry }) => entry.href);
const marked = (parts) => parts.flatMap(({ text, isMatch }) => (isMatch ? text : []));

const OVERLOADS = ["/learn/overloads/#overload-a-component", "/patterns/overloads/"];
const TAG = "/learn/discriminant/#a-tag-selects-a-member";
const READ_ANY_KEY = "/learn/never-padding/#read-any-key";

test("an index of this version or an earlier one opens, and a newer one does not", () => {
  expect(current.version).toBe(INDEX_VERSION);
  expect([index.version, second.version, INDEX_VERSION, INDEX_VERSION + 1].map(canRead)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test("a term comes first for one of its names, and after a pitfall for a problem", () => {
  const first = (query) => createSearch(current.entries)(query)[0].entry.href;
  expect(first("what is a tag")).toBe("/glossary/#discriminant");
  expect(first("discriminant does not narrow")).toBe("/pitfalls/nested-tag/");
});

test("a message with other names keeps only what every program shares", () => {
  expect(
    withOtherNames(`Type '{ tone: "info"; at: string; }' has no 'tone' of 'Omit<Bar>'.`, "x"),
  ).toBe(`Type '{ x0: "x1"; x2: string; }' has no 'x0' of 'Omit<X3>'.`);
});

describe("an error code", () => {
  test.each(["2769", "TS2769", "ts 2769", "ts(2769)", " error TS2769: "])("%j", (query) => {
    expect(hrefs(query)).toEqual(OVERLOADS);
    expect(marked(search(query)[0].excerpt)).toEqual(["TS2769"]);
  });

  test("half typed", () => {
    expect(hrefs("276").sort()).toEqual(OVERLOADS);
  });

  test("lists every lesson before any lesson's second section", () => {
    const pages = hrefs("2322").map((href) => href.split("#")[0]);
    expect(pages.lastIndexOf("/learn/impossible-states/")).toBe(new Set(pages).size);
  });

  test("with a topic, puts the topic first", () => {
    expect(hrefs("TS2322 OmitEach")[0]).toBe("/learn/wrapping/#omit-from-each-member");
  });

  test("that no lesson shows finds nothing, not a code like it", () => {
    expect(hrefs("2323")).toEqual([]);
  });
});

test.each([
  ["no overload matches", OVERLOADS[1]],
  ["Property 'href' does not exist on type 'LinkProps'.", READ_ANY_KEY],
  ["Property ‘href’ does not exist on type ‘LinkProps’.", READ_ANY_KEY],
  ["Property 'href' does not exi", READ_ANY_KEY],
  [
    "Type '{}' is missing the following properties from type 'Row': id, cells",
    "/learn/mapped-keys/#a-mapped-type-does-not-count",
  ],
  [
    `src/Tab.tsx(2339,5): error TS2322: Type '{ a: string; b: string; }' is not assignable to type 'TabProps'.
      Types of property 'b' are incompatible.
        Type 'string' is not assignable to type 'undefined'.`,
    "/learn/impossible-states/#where-this-is-going",
  ],
  ["TS2741: Property 'id' is missing in type '{}' but required in type 'Row'.", TAG],
])("the message %j leads to %s", (query, href) => {
  expect(hrefs(query)[0]).toBe(href);
});

describe("words", () => {
  test.each(["overloads", "overl", "overlaods"])("%j puts the topic's page first", (query) => {
    expect(hrefs(query)[0]).toBe("/patterns/overloads/");
  });

  test("a question is answered by the words that matter", () => {
    expect(hrefs("how do I destructure my union")).toContain(READ_ANY_KEY);
  });

  test("the excerpt shows a match that is deep in the text", () => {
    const [{ excerpt, source }] = search("memo");
    expect([source, marked(excerpt)]).toEqual(["text", ["memo"]]);
  });

  test("any text is a query, and a blank one finds nothing", () => {
    expect(hrefs(" ")).toEqual([]);
    const pieces = fc.constantFrom("(", "[", "\\", "*", "'", " ", "type", "2322", "__proto__", "é");
    fc.assert(
      fc.property(fc.array(pieces), (parts) => {
        const found = hrefs(parts.join(""));
        expect(found).toEqual([...new Set(found)]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe("forgiving", () => {
  const find = createSearch(second.entries);
  test.each([
    ["a symptom that is not in the title", "DistributiveOmit", "omit-flattens-union"],
    ["other endings", "widening discriminants", "widened-tag"],
    ["a synonym", "exclusive", "union-accepts-both"],
    ["a library that no page names", "linaria", "styled-loses-union"],
    [
      "words that no page has",
      "my Frobnicator breaks after Omit on Tuesdays",
      "omit-flattens-union",
    ],
    ["a rule in the reader's own nouns", "a post takes a photo or a poll", "union-accepts-both"],
    ["swapped letters", "omti", "omit-flattens-union"],
    ["a word being typed", "stor", "story-args-never"],
    // These three read alike but for the kinds of type that they name.
    [
      "undefined",
      "Type 'number' is not assignable to type 'undefined'.",
      "not-assignable-to-undefined",
    ],
    ["a literal", `Type 'string' is not assignable to type '"compact"'.`, "widened-tag"],
    ["the end of a message", "not assignable to type 'never'", "story-args-never"],
    ["never", "Type `boolean` is not assignable to type `never`.", "story-args-never"],
  ])("%s", (_, query, slug) => {
    expect(find(query)[0].entry.href).toBe(`/pitfalls/${slug}/`);
  });

  test("a synonym is marked where the reader's own word is absent", () => {
    expect(marked(find("linaria")[0].title)).toEqual(["styled"]);
  });

  test("words about something else find nothing", () => {
    expect(find("how do I bake sourdough")).toEqual([]);
  });
});
