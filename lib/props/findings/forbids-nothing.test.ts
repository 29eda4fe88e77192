import { expect, test } from "vitest";
import { findingsIn, ruleFixture } from "../../testing/rules";

const kind = "forbids-nothing";

test("a member `{}` lets half of a pair through", () => {
  expect(findingsIn(ruleFixture("jsdoc-all-or-none"))).toMatchObject([
    {
      kind,
      line: 2,
      props: ["width", "height"],
      message: expect.stringContaining(
        "Add `width?: never` and `height?: never` to the member without",
      ),
      witness: "const props: Resize = { quality: 1, width: 1 };",
    },
  ]);
});

test("a tag that may be left out lets the other member's props through", () => {
  expect(findingsIn(ruleFixture("optional-as-tag"))).toMatchObject([
    {
      kind,
      props: ["as", "href"],
      message: expect.stringContaining('Add `href?: never` to the member with `as="button"`'),
      witness: '<Pill href="text">text</Pill>;',
    },
  ]);
});

test("each way to write a union that keeps nothing apart", () => {
  const findings = findingsIn(`
type Optional = { a?: string } | { b?: number };
type Plain = { photo: string; alt?: string } | { initials: string };
type Repeated = { hint?: string; select?: boolean } & ({ hint?: string } | { select?: true });
type Swallowed = { readOnly: true; onChange?: never } | { readOnly?: boolean; onChange?: () => void };
declare function Glyph(props: { role: "img"; "aria-label": string } | { role: "none" }): null;`);
  expect(findings.map((each) => [each.kind, each.line, each.props, each.learn])).toEqual([
    [kind, 2, ["a", "b"], "/pitfalls/union-forbids-nothing/"],
    [kind, 3, ["photo", "initials"], "/pitfalls/union-accepts-both/"],
    [kind, 4, ["hint", "select"], "/pitfalls/union-forbids-nothing/"],
    [kind, 5, ["readOnly", "onChange"], "/pitfalls/union-forbids-nothing/"],
    [kind, 6, ["role", "aria-label"], "/pitfalls/hyphenated-attributes/"],
  ]);
});

test("a plain union of single props means at least one, unless its comment says otherwise", () => {
  const findings = findingsIn(`
type ContactProps = { name: string; email: string } | { name: string; phone: string };
declare function Reach(props: { email: string } | { phone: string } | { "aria-label": string }): null;
// A photo or initials, but not both.
type Meant = { photo: string } | { initials: string };
type HalfPadded = { photo: string; initials?: never } | { initials: string };
type HalfOptional = { photo: string } | { initials?: string };
type HalfAPair = { lat: number; lng: number } | { address: string };`);
  expect(findings.filter((each) => each.kind === kind).map(({ subject }) => subject)).toEqual([
    "Meant",
    "HalfOptional",
    "HalfAPair",
  ]);
  expect(findings.slice(3)).toMatchObject([{ kind: "leak", subject: "HalfPadded" }]);
});

test("a union that means to allow the mix is sound", () => {
  const source = `import type { AnchorHTMLAttributes, ButtonHTMLAttributes } from "react";
type AtLeastOne = { a?: string; b?: string } & ({ a: string } | { b: string });
type AllThree = { a: 1 } | { b: 1 } | { a: 1; b: 1 };
type Named = { "aria-label": string } | { "aria-labelledby": string };
type Slot = { classes?: string } | (((state: object) => object) & { preset?: string });
type Bags = Partial<Record<"a" | "b" | "c" | "d" | "e" | "f" | "g", 1>> | Partial<Record<"h" | "i" | "j" | "k" | "l" | "m", 1>>;
type Extra = { id: string } | { id: string; note: string };
type Link = (AnchorHTMLAttributes<Element> & { href: string }) | (ButtonHTMLAttributes<Element> & { href?: never });`;
  expect(findingsIn(source)).toEqual([]);
});

test("parts that every member has in some form are no alternatives", () => {
  const source = `interface Common { view?: string }
interface Link extends Common { href: string; component?: never }
interface Plain extends Common { href?: never; component?: never }
declare function Button(props:
  | (Link & { handle?: (node: HTMLAnchorElement) => void })
  | (Plain & { handle?: (node: HTMLAnchorElement) => void })
  | (Common & { component: "b"; href?: never } & { handle?: (node: HTMLAnchorElement) => void })): null;`;
  expect(findingsIn(source)).toEqual([]);
});
